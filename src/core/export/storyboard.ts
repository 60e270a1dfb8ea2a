import type { Run } from '#core/grid/run';
import { element, escapeXml } from '#core/picture/markup';
import { plainText, say } from '#core/scene/sentence';
import { runStoryline } from '#core/story/run/frames';
import type { Storyline } from '#core/story/storyline';
import { Refusal } from '#core/tree/refusal';
import { svgFile, type FileLook } from './svg-file';

/** A storyboard draws the tree once for each step, so it grows with the square of the size. */
const STORYBOARD_LIMIT = 200;

const STYLE = `
body { margin: 1rem auto; max-width: 60rem; padding: 0 1rem; font: 10pt/1.35 Literata, Georgia, serif; color: #000; background: #fff; }
main { display: grid; grid-template-columns: repeat(auto-fill, minmax(52mm, 1fr)); gap: 4mm; }
figure { margin: 0; break-inside: avoid; overflow-wrap: anywhere; }
svg { width: 100%; height: auto; max-height: 80mm; border: 1px solid #999; box-sizing: border-box; }
@page { margin: 14mm; }
@media print { body { margin: 0; padding: 0; } }`;

export function storyboardFile(run: Run, look: FileLook): string {
  const size = run.tree.labels.length;
  if (size > STORYBOARD_LIMIT)
    throw new Refusal(
      'limit',
      `This tree has ${size} vertices, and the limit for a storyboard is ${STORYBOARD_LIMIT}.`,
    );
  return storyboardOf(runStoryline(run), 'Algorithm 1, step by step', look);
}

/** Every step with its sentence, as one HTML page to print. */
export function storyboardOf(storyline: Storyline, title: string, { fonts = '', ...look }: FileLook): string {
  const figures = Array.from({ length: storyline.last + 1 }, (_, step) => {
    const { scene, sentence: result } = storyline.frameAt(step);
    const reason = storyline.reasonFor?.(step)?.sentence;
    const sentence = reason ? say`${reason} ${result}` : result;
    return element(
      'figure',
      {},
      [...svgFile(scene, look)].join('') +
        element('figcaption', {}, `<b>${step}.</b> ${escapeXml(plainText(sentence))}`),
    );
  });
  return `<!doctype html>\n<html lang="en-GB"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title><style>${fonts}${STYLE}</style></head>
<body><h1>${title}</h1><main>${figures.join('\n')}</main></body></html>\n`;
}
