import { boxAround } from '#core/entries/drawings';
import { frameAround, type Scene } from '#core/entries/scenes';

/** One symbol. In its texts, what stands between dollar signs is TeX. */
export interface NotationEntry {
  /** Its name in a lesson's front matter and in links, so it must not change once released. */
  readonly key: string;
  readonly name: string;
  /** TeX. */
  readonly formula: string;
  readonly meaning: string;
  readonly scene: Scene;
  /** What the picture shows. */
  readonly example: string;
  /** The slug of the lesson that introduces it. */
  readonly lesson: string;
}

export const tex = String.raw;

/** Gives every small picture the same scale. */
export function small(scene: Scene): Scene {
  return { ...scene, frame: frameAround(boxAround(scene.vertices), 5.3, 3.3) };
}
