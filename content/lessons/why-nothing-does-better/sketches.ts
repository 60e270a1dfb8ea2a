import { STEP_X, STEP_Y, type Heading } from '#core/grid/drawing';
import type { Mark, Scene, Tone } from '#core/scene/scene';

interface Arm {
  readonly heading: Heading;
  readonly text: string;
  readonly tone: Tone;
}

/** A vertex v, entered from p on its left, with a few words in place of each branch. */
function sketch(arms: readonly Arm[], marks: readonly Mark[], description: string): Scene {
  const ends = arms.map(({ heading }, i) => ({ id: i + 2, x: STEP_X[heading], y: STEP_Y[heading] }));
  return {
    vertices: [
      { id: 0, label: 'p', x: -1, y: 0 },
      { id: 1, label: 'v', x: 0, y: 0, tone: 'focus' },
      ...ends.map((end, i) => ({ ...end, label: '', tone: arms[i].tone })),
    ],
    edges: [{ from: 0, to: 1 }, ...ends.map(({ id }) => ({ from: 1, to: id }))],
    marks: [
      ...arms.map(({ text, tone }, i): Mark => ({
        kind: 'text',
        at: { x: ends[i].x + 0.22, y: ends[i].y },
        text,
        tone,
        align: 'start',
      })),
      ...marks,
    ],
    frame: { left: -1.7, top: -1.4, right: 2.7, bottom: 1.4 },
    description,
  };
}

/** The two cases of Lemma 1. */
export const TWO_RULES: readonly Scene[] = [
  sketch(
    [
      { heading: 0, text: 'forces 2', tone: 'witness' },
      { heading: 3, text: 'forces 0', tone: 'ink' },
    ],
    [{ kind: 'highlight', path: [0, 1, 2], tone: 'witness' }],
    'From p through v, a branch that forces 2 bends lies straight on, and one that forces none lies round a corner.',
  ),
  sketch(
    [
      { heading: 0, text: 'forces 2', tone: 'witness' },
      { heading: 3, text: 'forces 2', tone: 'witness' },
    ],
    [
      { kind: 'highlight', path: [0, 1, 3], tone: 'witness' },
      { kind: 'badge', vertex: 1, text: '1', dx: 1, dy: 1 },
    ],
    'From p through v, two branches force 2 bends each. One lies straight on, and the other round a corner.',
  ),
];

const HOME: Mark = { kind: 'text', at: { x: -1, y: 0.5 }, text: 'home', tone: 'fresh' };

/** The two ways in which a vertex can be balanced, as seen from the new leaf. */
export const TWO_ARRANGEMENTS: readonly Scene[] = [
  [0, 3, 1],
  [3, 1, 0],
].map((headings) =>
  sketch(
    headings.map((heading, rank) => ({ heading, text: ['largest', 'second', 'third'][rank], tone: 'ink' })),
    [HOME, { kind: 'highlight', path: headings[0] === 0 ? [0, 1, 2] : [2, 1, 3], tone: 'focus' }],
    headings[0] === 0
      ? 'At v, the home branch faces the largest of the other three.'
      : 'At v, the largest and the second branch face each other, and the home branch faces the third.',
  ),
);
