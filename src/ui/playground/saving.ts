import { beamerFile } from '#core/export/beamer-file';
import { fontsFor } from '#core/export/fonts';
import { rangeIn } from '#core/export/range';
import { storyboardOf } from '#core/export/storyboard';
import { svgBlob, type FileLook } from '#core/export/svg-file';
import { tikzFile, type TexLook } from '#core/export/tikz-file';
import type { Scene } from '#core/scene/scene';
import type { Storyline } from '#core/story/storyline';
import { pngOf } from './png';
import type { Runner } from './runner.svelte';

export type FileKind = 'svg' | 'png' | 'tikz' | 'video' | 'gif' | 'beamer' | 'storyboard';

/** What a playground has on screen. */
export interface Saveable {
  /** Begins each file's name. */
  readonly noun: string;
  readonly title: string;
  readonly labels: readonly string[];
  readonly step?: number;
  /** Neither is there for a tree that is too large to show. */
  readonly scene?: Scene;
  readonly storyline?: Storyline;
  readonly runner: Runner;
  /** Files that are too slow to make on this thread. */
  readonly inWorker?: Partial<Record<'svg' | 'storyboard', (look: FileLook) => Promise<Blob | undefined>>>;
}

interface Made {
  readonly name: string;
  readonly content: Blob | undefined;
}

// Every digit can turn up in a value or on a diamond, and the name of a path is written as a mark is.
function writingIn({ labels }: Saveable): Pick<Scene, 'marks'> {
  return { marks: [{ kind: 'text', at: { x: 0, y: 0 }, text: `0123456789.I${labels.slice(0, 100).join('')}` }] };
}

async function still(kind: 'svg' | 'png' | 'tikz', shown: Saveable, look: TexLook): Promise<Made> {
  const { noun, step, scene, labels, inWorker } = shown;
  const name = `${step === undefined ? noun : `${noun}-step-${step}`}.${kind === 'tikz' ? 'tex' : kind}`;
  if (scene && kind === 'tikz') return { name, content: new Blob([tikzFile(scene, look)]) };
  const withFonts = {
    ...look,
    fonts: await fontsFor(scene?.vertices.map(({ label }) => label) ?? labels, [scene ?? writingIn(shown)]),
  };
  const svg = inWorker?.svg ? await inWorker.svg(withFonts) : scene && svgBlob(scene, withFonts);
  return { name, content: svg && kind === 'png' ? await pngOf(svg) : svg };
}

/** The file, or no content if the reader cancelled. An end of `steps` that is left out is the storyline's own. */
export async function makeFile(
  kind: FileKind,
  shown: Saveable,
  look: TexLook,
  steps: readonly (number | undefined)[],
): Promise<Made> {
  const { noun, title, labels, storyline, runner, inWorker } = shown;
  if (kind === 'svg' || kind === 'png' || kind === 'tikz' || !storyline)
    return still(kind === 'png' || kind === 'tikz' ? kind : 'svg', shown, look);
  if (kind === 'storyboard') {
    const withFonts = { ...look, fonts: await fontsFor(labels, [writingIn(shown)]) };
    const content = inWorker?.storyboard
      ? await inWorker.storyboard(withFonts)
      : new Blob([storyboardOf(storyline, title, withFonts)], { type: 'text/html' });
    return { name: 'storyboard.html', content };
  }
  const range = rangeIn(storyline, ...steps);
  const stem = `${noun}-steps-${range.join('-')}`;
  if (kind === 'beamer') return { name: `${stem}.tex`, content: new Blob([beamerFile(storyline, range, title, look)]) };
  const film = await runner.runHere('Drawing the film', async (signal, onProgress) =>
    (await import('./film/record')).recordFilm({ kind, storyline, range, labels, look, signal, onProgress }),
  );
  return { name: `${stem}.${film?.extension}`, content: film?.content };
}
