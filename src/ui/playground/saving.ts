import { beamerFile } from '#core/export/beamer-file';
import { fontsFor } from '#core/export/fonts';
import { rangeIn } from '#core/export/range';
import { svgBlob } from '#core/export/svg-file';
import { tikzFile, type TexLook } from '#core/export/tikz-file';
import { runStoryline } from '#core/scene/run/frames';
import type { Scene } from '#core/scene/scene';
import type { Storyline } from '#core/scene/storyline';
import { pngOf } from './png';
import type { Session } from './session.svelte';

export type FileKind = 'svg' | 'png' | 'tikz' | 'video' | 'gif' | 'beamer' | 'storyboard';

export interface SaveRequest {
  readonly session: Session;
  /** What is on screen; nothing for a tree that is too large to show. */
  readonly scene: Scene | undefined;
  readonly look: TexLook;
  /** An end that is left out is the run's own. */
  readonly steps: readonly [number | undefined, number | undefined];
}

interface Made {
  readonly name: string;
  readonly content: Blob | undefined;
}

// Every digit can turn up in a value or on a diamond.
const DIGITS: Pick<Scene, 'marks'> = { marks: [{ kind: 'text', at: { x: 0, y: 0 }, text: '0123456789' }] };

async function still(kind: 'svg' | 'png' | 'tikz', { session, scene, look }: SaveRequest): Promise<Made> {
  const { tree, finished } = session.solved;
  const name = `${finished ? 'tree' : `tree-step-${session.view.step}`}.${kind === 'tikz' ? 'tex' : kind}`;
  if (scene && kind === 'tikz') return { name, content: new Blob([tikzFile(scene, look)]) };
  const withFonts = { ...look, fonts: await fontsFor(tree.labels, [scene ?? DIGITS]) };
  const svg = finished
    ? await session.helper.run('picture', { finished, look: withFonts })
    : scene && svgBlob(scene, withFonts);
  return { name, content: svg && kind === 'png' ? await pngOf(svg) : svg };
}

/** The file, or no content if the reader cancelled. */
export async function makeFile(kind: FileKind, request: SaveRequest): Promise<Made> {
  const { session, look, steps } = request;
  const { tree, run } = session.solved;
  if (kind === 'svg' || kind === 'png' || kind === 'tikz' || !run)
    return still(kind === 'png' || kind === 'tikz' ? kind : 'svg', request);
  if (kind === 'storyboard') {
    const fonts = await fontsFor(tree.labels, [DIGITS]);
    return {
      name: 'storyboard.html',
      content: await session.helper.run('storyboard', { run, look: { ...look, fonts } }),
    };
  }
  const storyline: Storyline = session.linear ?? runStoryline(run);
  const range = rangeIn(storyline, ...steps);
  const stem = `tree-steps-${range.join('-')}`;
  if (kind === 'beamer')
    return {
      name: `${stem}.tex`,
      content: new Blob([beamerFile(storyline, range, session.linear ? 'The linear method' : 'Algorithm 1', look)]),
    };
  const film = await session.helper.runHere('Drawing the film', async (signal, onProgress) =>
    (await import('./film/record')).recordFilm({
      kind,
      storyline,
      range,
      labels: tree.labels,
      look,
      signal,
      onProgress,
    }),
  );
  return { name: `${stem}.${film?.extension}`, content: film?.content };
}
