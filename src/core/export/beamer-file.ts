import type { Scene } from '#core/scene/scene';
import type { Sentence } from '#core/scene/sentence';
import type { Storyline } from '#core/story/storyline';
import { Refusal } from '#core/tree/refusal';
import type { StepRange } from './range';
import { escapeTex, T1, TIKZ_DEFINITIONS, tikzPicture, type TexLook } from './tikz-file';

// Beamer reads a whole frame into memory, and then again for each overlay.
const MOST_OVERLAYS = 100;
const MOST_VERTICES_IN_ALL = 5_000;
// The room for the picture on a slide of 16:9 or 4:3, in centimetres.
const ROOM = [10.8, 5.2];

function texOf(sentence: Sentence): string {
  // Marks of punctuation that we wrote ourselves are safe as they are.
  const words = (text: string): string =>
    text
      .split(/([.,:;()+=])/)
      .map((part, i) => (i % 2 ? part : escapeTex(part)))
      .join('');
  return sentence
    .map(({ text, italic, tone }) => {
      const set = italic ? `\\textit{${escapeTex(text)}}` : words(text);
      return tone ? `\\textcolor{${tone}}{\\textbf{${set}}}` : set;
    })
    .join('');
}

/** A picture of paths has marks in place of vertices. */
function sizeOf({ vertices, marks }: Scene): number {
  return Math.max(vertices.length, marks.filter(({ kind }) => kind === 'strand').length);
}

/** A Beamer frame with one overlay for each step, and the step's sentence under its picture. */
export function beamerFile(storyline: Storyline, [from, to]: StepRange, title: string, look: TexLook = {}): string {
  const count = to - from + 1;
  const most = Math.min(MOST_OVERLAYS, Math.floor(MOST_VERTICES_IN_ALL / sizeOf(storyline.frameAt(to).scene)));
  if (count > most)
    throw new Refusal(
      'limit',
      `That is ${count} steps, and the limit for a Beamer frame of pictures this size is ${most}. Choose fewer steps.`,
    );
  const overlays = Array.from({ length: count }, (_, i) => {
    const { scene, sentence } = storyline.frameAt(from + i);
    const reason = storyline.reasonFor?.(from + i)?.sentence;
    const words = `\\parbox[t][18mm]{\\textwidth}{\\raggedright\\small ${from + i}. ${reason ? `${texOf(reason)} ` : ''}${texOf(sentence)}}`;
    return `\\only<${i + 1}>{%\n${tikzPicture(scene, look, ROOM)}\\par\\medskip\n${words}}%`;
  });
  const frame = `${TIKZ_DEFINITIONS}\n\\begin{frame}[t]{${escapeTex(title)}}\n\\centering${T1}\n${overlays.join('\n')}\n\\end{frame}\n`;
  if (look.fragment) return `% Needs \\usepackage{tikz}.\n${frame}`;
  const preamble =
    '\\documentclass[aspectratio=169]{beamer}\n\\usepackage[T1]{fontenc}\n\\usepackage{tikz}\n\\setbeamertemplate{navigation symbols}{}';
  return `${preamble}\n\\begin{document}\n${frame}\\end{document}\n`;
}
