import type { Point } from '#core/grid/drawing';
import { wayBetween } from '#core/paths/grid-path';
import { BADGE_REACH, LONGEST_LABEL } from '#core/scene/glyphs';
import { rounded } from '#core/scene/markup';
import type { Mark, Scene } from '#core/scene/scene';
import { positionsOf } from '#core/scene/shapes';
import { withCommas } from '#core/tree/limits';
import { Refusal, shorten } from '#core/tree/refusal';
import { FILE_COLOURS, forSaving } from './svg-file';

// pdfLaTeX runs out of memory on a picture a few times this size.
const TIKZ_LIMIT = 2_000;

// The room on a page of the article class, in centimetres.
const [PAGE_WIDTH, PAGE_HEIGHT] = [12, 18];

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{tikz}
\pagestyle{empty}
% A character that pdfLaTeX has no shape for is set as its code. LuaLaTeX and XeLaTeX take it from the font.
\ifdefined\Umathchar
  \newcommand\glyph[2]{#2}
\else
  \newcommand\glyph[2]{\ifcsname u8:\detokenize{#2}\endcsname#2\else{\tiny U+#1}\fi}
\fi
% Squeezes a long label to less than one grid step.
\newcommand\fit[1]{\sbox0{#1}\ifdim\wd0>8mm\resizebox{8mm}{!}{#1}\else#1\fi}`;

const STYLES = String.raw`vertex/.style={circle, draw=#1, text=#1, fill=white, minimum size=4.8mm, inner sep=0pt, font=\itshape\small},
  wide/.style={rectangle, rounded corners=2mm, inner sep=2pt, font=\itshape\scriptsize},
  badge/.style={circle, fill=bend, text=white, minimum size=3mm, inner sep=0pt, font=\tiny}`;

/** Any text as TeX that prints it. Punctuation goes by number, so that none of it is ever a command or a ligature. */
export function escapeTex(text: string): string {
  return text.replace(/[^A-Za-z0-9 ]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (/[\p{Cc}\p{Cs}\p{Z}\uFEFF]/u.test(character)) return ' ';
    if (character === '−') return '$-$';
    return code < 127
      ? `{\\char${code}}`
      : `\\glyph{${code.toString(16).toUpperCase().padStart(4, '0')}}{${character}}`;
  });
}

function coordinate({ x, y }: Point): string {
  return `(${rounded(x)},${rounded(-y)})`;
}

function markCommands(mark: Mark, at: (id: number) => Point, scale: number): string[] {
  const write = ({ x, y }: Point, dx: number, dy: number, style: string, text: string): string[] => [
    `\\node[${style}] at ${coordinate({ x: x + dx, y: y + dy })} {${escapeTex(text)}};`,
  ];
  const way = (from: number, to: number): Point => wayBetween(at(from), at(to));
  switch (mark.kind) {
    case 'highlight': {
      const style = `${mark.tone === 'worst' ? 'worst' : `${mark.tone}-wash`}, line width=${(2.6 * scale).toFixed(4)}mm`;
      return mark.path
        .slice(1)
        .map((v, i) => `\\draw[${style}] ${coordinate(at(mark.path[i]))} -- ${coordinate(at(v))};`);
    }
    case 'badge':
      return write(at(mark.vertex), mark.dx * BADGE_REACH, mark.dy * BADGE_REACH, 'badge', mark.text);
    case 'value': {
      const { x, y } = way(mark.vertex, mark.toward);
      return write(
        at(mark.vertex),
        0.5 * x + 0.18 * y,
        0.5 * y - 0.18 * x,
        `${mark.tone ?? 'focus'}, font=\\scriptsize`,
        mark.text,
      );
    }
    case 'arrow': {
      const [from, { x, y }] = [at(mark.from), way(mark.from, mark.to)];
      return [
        `\\draw[->, focus] ${coordinate({ x: from.x + 0.4 * x, y: from.y + 0.4 * y })} -- +${coordinate({ x: 0.2 * x, y: 0.2 * y })};`,
      ];
    }
    case 'note':
      return write(at(mark.vertex), mark.dx, mark.dy, `${mark.tone ?? 'focus'}, font=\\scriptsize`, mark.text);
    default:
      // Strands and loose text belong to lesson figures, which are not saved.
      return [];
  }
}

/** The scene as a LaTeX document with one TikZ picture, scaled to fit the page. */
export function tikzFile(given: Scene): string {
  const { vertices, edges, marks, frame } = forSaving(given);
  if (vertices.length > TIKZ_LIMIT) {
    throw new Refusal(
      'limit',
      `This tree has ${withCommas(vertices.length)} vertices, and the limit for TikZ is ${withCommas(TIKZ_LIMIT)}. Save it as SVG instead.`,
    );
  }
  const positions = positionsOf(given);
  const at = (id: number): Point => positions.get(id) ?? { x: 0, y: 0 };
  const scale = Math.min(1.2, PAGE_WIDTH / (frame.right - frame.left), PAGE_HEIGHT / (frame.bottom - frame.top));
  const commandsOf = (wanted: (mark: Mark) => boolean): string[] =>
    marks.filter(wanted).flatMap((mark) => markCommands(mark, at, scale));
  const body = [
    commandsOf(({ kind }) => kind === 'highlight'),
    edges.map(({ from, to }) => `\\draw[ink] ${coordinate(at(from))} -- ${coordinate(at(to))};`),
    vertices.map((vertex) => {
      const text = shorten(vertex.label || (vertex.standIn ?? ''), 2 * LONGEST_LABEL);
      const isWide = text.length > 2 || /[^\0-\u017f]/.test(text);
      const content = isWide ? `\\fit{${escapeTex(text)}}` : escapeTex(text);
      return `\\node[vertex=${vertex.tone ?? 'ink'}${isWide ? ', wide' : ''}] at ${coordinate(vertex)} {${content}};`;
    }),
    commandsOf(({ kind }) => kind !== 'highlight'),
  ].flat();
  // The scale goes into the unit, because TeX cannot hold a length of 576 cm even on the way to a smaller one.
  const options = `x=${scale.toFixed(5)}cm, y=${scale.toFixed(5)}cm, line width=${(0.7 * scale).toFixed(4)}pt, every node/.style={scale=${scale.toFixed(5)}}`;
  return [
    PREAMBLE,
    ...Object.entries(FILE_COLOURS).map(
      ([name, colour]) => `\\definecolor{${name}}{HTML}{${colour.slice(1).toUpperCase()}}`,
    ),
    `\\begin{document}\n\\noindent\\begin{tikzpicture}[${options},\n  ${STYLES}]`,
    body.map((command) => `  ${command}`).join('\n'),
    '\\end{tikzpicture}\n\\end{document}\n',
  ].join('\n');
}
