import { planFilm } from './plan';
import { fontsFor } from '#core/export/fonts';
import type { StepRange } from '#core/export/range';
import { FILE_COLOURS, type FileLook } from '#core/export/svg-file';
import { counted, type Sentence } from '#core/scene/sentence';
import type { Storyline } from '#core/story/storyline';
import { gifEncoder, videoEncoder } from './encoders';

// A frame is laid out at this size, and scaled to the film's.
const WIDTH = 1280;
const HEIGHT = 720;
const TOP = 70;
const PICTURE = 520;
const MARGIN = 40;
const TEXT_SIZE = 32;
const KINDS = {
  video: { scale: 1, perSecond: 30, encoder: videoEncoder },
  gif: { scale: 0.625, perSecond: 20, encoder: gifEncoder },
};

interface Request {
  readonly kind: keyof typeof KINDS;
  readonly storyline: Storyline;
  readonly range: StepRange;
  readonly labels: readonly string[];
  readonly look: FileLook;
  readonly signal: AbortSignal;
  readonly onProgress: (done: number) => void;
}

function fontOf(size: number, italic?: boolean, bold?: unknown): string {
  const weight = bold ? '600 ' : '';
  return `${italic ? 'italic ' : weight}${size}px Literata, Georgia, serif`;
}

/** Each word with its place, in as large a size as fits below the picture. */
function layOut(
  context: CanvasRenderingContext2D,
  sentence: Sentence,
  size = TEXT_SIZE,
): { text: string; font: string; colour: string; x: number; y: number }[] {
  let x = MARGIN;
  let y = TOP + PICTURE + 1.4 * size;
  let mayBreak = false;
  const words = sentence.flatMap(({ text, italic, tone }) =>
    text.split(/(?<= )/).map((word) => {
      context.font = fontOf(size, italic, tone);
      const { width } = context.measureText(word);
      if (mayBreak && x + width > WIDTH - MARGIN) {
        x = MARGIN;
        y = y + 1.35 * size;
      }
      mayBreak = word.endsWith(' ');
      const placed = { text: word, font: context.font, colour: FILE_COLOURS[tone ?? 'ink'], x, y };
      x += width;
      return placed;
    }),
  );
  return y > HEIGHT - size / 2 && size > 16 ? layOut(context, sentence, size - 4) : words;
}

async function drawSvg(context: CanvasRenderingContext2D, svg: string): Promise<void> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  context.drawImage(image, 0, TOP, WIDTH, PICTURE);
}

/** Draws and encodes a film frame by frame, however long each frame takes. Undefined if it was cancelled. */
export async function recordFilm({
  kind,
  storyline,
  range,
  labels,
  look,
  signal,
  onProgress,
}: Request): Promise<{ content: Blob; extension: string } | undefined> {
  const { scale, perSecond } = KINDS[kind];
  const film = planFilm(storyline, range, { width: WIDTH, height: PICTURE, leastLabel: 20 }, look);
  const [fonts] = await Promise.all([
    fontsFor(labels, film.scenes),
    ...[fontOf(9), fontOf(9, true), fontOf(9, false, true)].map((font) => document.fonts.load(font)),
  ]);
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH * scale, height: HEIGHT * scale });
  const context = canvas.getContext('2d', { willReadFrequently: kind === 'gif' }) as CanvasRenderingContext2D;
  context.scale(scale, scale);
  const encoder = await KINDS[kind].encoder(canvas, perSecond);
  const write = (
    text: string,
    font: string,
    colour: string,
    x: number,
    y: number,
    textAlign: CanvasTextAlign = 'left',
  ): void => Object.assign(context, { font, fillStyle: colour, textAlign }).fillText(text, x, y);

  let done = 0;
  for (const { svg, sentence, step, repeats } of film.frames(perSecond, fonts)) {
    if (signal.aborted) return void (await encoder.cancel());
    Object.assign(context, { fillStyle: FILE_COLOURS.sheet }).fillRect(0, 0, WIDTH, HEIGHT);
    await drawSvg(context, svg);
    const bends = storyline.ticks[step].value;
    if (bends !== undefined) write(counted(bends, 'bend'), fontOf(40, false, true), FILE_COLOURS.ink, MARGIN, 50);
    write(`step ${step} of ${storyline.last}`, fontOf(26), FILE_COLOURS.faint, WIDTH - MARGIN, 50, 'right');
    for (const { text, font, colour, x, y } of layOut(context, sentence)) write(text, font, colour, x, y);
    await encoder.add(repeats);
    done += repeats;
    onProgress(done / (film.seconds * perSecond));
  }
  return { content: await encoder.finish(), extension: encoder.extension };
}
