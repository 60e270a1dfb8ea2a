import type { Mark, Scene } from '#core/scene/scene';
import { adding } from '#core/scene/tree-scene';
import type { Frame } from './storyline';

/** What a symbol of a proof stands for in its picture. */
export interface Meaning {
  /** Said under the picture while the symbol is pointed at. */
  readonly means: string;
  /** Paths of the scene that light up, by vertex. A path may be a single vertex. */
  readonly lights?: readonly (readonly number[])[];
  /** For a scene without vertices, or for more writing. */
  readonly marks?: readonly Mark[];
}

/** The picture of one step of a proof. */
export interface ProofFrame extends Frame {
  /** By TeX without spaces, such as `f_1`. Symbols of other steps are not inherited. Vertex names need no entry. */
  readonly symbols?: Readonly<Record<string, Meaning>>;
  /** Takes over once the step's question is answered. The first picture must not give the answer away. */
  readonly answered?: Frame;
}

/** A symbol's meaning in this step, if it has one. A vertex goes by its label, with ′ for a prime and ₁ for an index. */
export function meaningIn({ symbols }: ProofFrame, scene: Scene, tex: string): Meaning | undefined {
  if (symbols && Object.hasOwn(symbols, tex)) return symbols[tex];
  const label = tex.replaceAll("'", '′').replace(/_(\d)/, (_, digit) => '₀₁₂₃₄₅₆₇₈₉'[digit]);
  const vertex = scene.vertices.find((candidate) => candidate.label === label && candidate.shape !== 'dot');
  return vertex && { means: '', lights: [[vertex.id]] };
}

/** The scene with a glow on what the symbol stands for. */
export function lighting(scene: Scene, { lights = [], marks = [] }: Meaning): Scene {
  const glows = lights.map((path, i): Mark => {
    const points = path.flatMap((id) => scene.vertices.filter((vertex) => vertex.id === id));
    const isVertex = points.length === 1;
    return {
      kind: 'strand',
      key: `glow ${i} ${path}`,
      points: (isVertex ? [...points, ...points] : points).map(({ x, y }) => ({ x, y })),
      tone: 'picked',
      width: isVertex ? 0.9 : 0.56,
      opacity: 0.35,
    };
  });
  return adding(scene, { marks: [...glows, ...marks] });
}
