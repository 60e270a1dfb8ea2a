import type { Point } from '#core/entries/drawings';
import { band, lineMeaning, placesFrom } from '#core/entries/path-pictures';
import { italic, say, stress, type Mark, type Scene, type Tone } from '#core/entries/scenes';
import type { ProofFrame } from '#core/entries/stories';

const mostLinks = (k: number): number => 2 * (k + 1);
/** One more than the k + 1 earlier choices can rule out. */
export const childrenFor = (k: number): number => (k + 1) * mostLinks(k) + 1;

/** The pictures are of the case with one bend. */
const K = 1;
const D = childrenFor(K);
const FRAME = { left: -0.6, top: -0.6, right: 8.6, bottom: 5.4 };

const write = (text: string, x: number, y: number, tone: Tone = 'ink'): Mark => ({
  kind: 'text',
  at: { x, y },
  text,
  tone,
  size: 0.5,
});
const stroke = (points: readonly Point[], tone: Tone, width: number, dashed?: true): Mark => ({
  kind: 'strand',
  key: `${tone} ${points[0].x} ${points[0].y}`,
  points,
  tone,
  width,
  dashed,
});
/** Lines by their corners, as in `0,0 2,0; 3,0 3,1`. */
const linesFrom = (text: string): Point[][] => text.split('; ').map(placesFrom);
const posts = (lines: readonly Point[][], tone: Tone): Mark[] => lines.map((line) => stroke(line, tone, 0.14));
const links = (text: string): Mark[] => linesFrom(text).map((line) => stroke(line, 'bend', 0.07, true));
const onGrid = (description: string, marks: readonly Mark[]): Scene => ({
  vertices: [],
  edges: [],
  marks,
  frame: FRAME,
  description,
});

/** The root, its children, and the children of one of them. */
function wayDown(isChoosing: boolean): Omit<ProofFrame, 'sentence'> {
  const level = (y: number): Point[] => Array.from({ length: D }, (_, x) => ({ x, y }));
  const children = level(2);
  const leaves = level(4.2);
  const u = { x: 4, y: 0 };
  const v = children[3];
  const w = leaves[6];
  const places = [u, ...children, ...leaves];
  const ruledOut = isChoosing ? leaves.filter((leaf) => leaf !== w) : [];
  const names = [write('u', 4.5, -0.2, 'focus'), write('v', 2.55, 1.95, 'focus'), write('w', w.x, 4.8, 'focus')];
  const scene: Scene = {
    vertices: places.map((place, id) => ({
      id,
      label: '',
      shape: 'dot',
      ...place,
      ...(ruledOut.includes(place) && { tone: 'bend' }),
    })),
    edges: places.slice(1).map((_, i) => ({ from: i < D ? 0 : places.indexOf(v), to: i + 1 })),
    marks: isChoosing
      ? [
          band('Q', [u, v, w], 'focus', 0.45),
          ...names,
          ...ruledOut.map(({ x }) => write('no', x, 4.8, 'bend')),
          write('Q', 4.75, 3.25, 'focus'),
        ]
      : [band('Q', [u, v, w], 'focus', 0.45)],
    frame: FRAME,
    plain: true,
    description:
      `A root with ${D} children, one of which is shown with its own ${D} children. ` +
      (isChoosing
        ? 'Q runs from the root u through v to w, the only child of v that is not ruled out.'
        : 'One route is marked.'),
  };
  return {
    scene,
    symbols: {
      d: lineMeaning(`Here each has ${D} children.`, [[children[0], children[D - 1]]], 0.6),
      Q: lineMeaning('The route through the chosen posts.', [[u, v, w]], 0.6),
    },
  };
}

function linksOfOnePost(): ProofFrame {
  const [u, ...others] = linesFrom('3,2 4,2 4,3; 0,2 2,2 2,4; 4,1 4,0 1,0; 5,2 6,2 6,0; 7,2 8,2 8,4; 4,4 4,5 7,5');
  const marks = [...posts([u], 'focus'), ...posts(others, 'faint'), write('u', 3.4, 2.55, 'focus')];
  const description =
    'The post u has one bend. Its row holds one post to its left and two to its right. Its column holds one above and one below.';
  return {
    scene: onGrid(description, marks),
    sentence: say`Six posts on the grid. The routes are not drawn.`,
    symbols: { u: lineMeaning('A post with one bend, and so two segments.', [u]) },
    answered: {
      scene: onGrid(`${description} It is linked to the nearest in each direction.`, [
        ...links('2,2 3,2; 4,2 5,2; 4,1 4,2; 4,3 4,4'),
        ...marks,
      ]),
      sentence: say`With one bend, ${italic('u')} has at most ${stress('bend', `${mostLinks(K)} links`)}.`,
    },
  };
}

function alongTheRoute(): ProofFrame {
  const [Q, u, v, w] = linesFrom('1,2 7,2 7,5; 0,2 2,2 2,0; 6,4 6,2 7,2; 3,4 3,2 5,2');
  const marks = [
    band('Q', Q, 'focus', 0.55),
    ...posts([u, v], 'focus'),
    write('Q', 7.7, 3.5, 'focus'),
    write('u', 1.5, 0.8, 'focus'),
    write('v', 5.5, 3.4, 'focus'),
  ];
  const description = 'One segment of Q runs over a segment of u and, further on, a segment of v.';
  return {
    scene: onGrid(description, [...marks, write('?', 4, 1.3)]),
    sentence: say`One segment of ${italic('Q')} meets both ${italic('u')} and ${italic('v')}.`,
    symbols: {
      Q: lineMeaning('It meets the chosen posts, and no others.', [Q], 0.6),
      u: lineMeaning('A chosen post.', [u]),
      v: lineMeaning('A chosen post.', [v]),
    },
    answered: {
      scene: onGrid(`${description} Between them lies w, which is linked to both.`, [
        ...marks,
        ...links('2,2 3,2; 5,2 6,2'),
        ...posts([w], 'focus'),
        write('w', 3.5, 3.4, 'focus'),
      ]),
      sentence: say`With ${italic('w')} between them or without it, ${stress('bend', 'two chosen posts are linked')}.`,
    },
  };
}

/** Why, for each k, some graph with a host of degree 3 has no model with k bends. */
export function noFixedNumber(): ProofFrame[] {
  return [
    {
      ...wayDown(false),
      sentence: say`Posts and one route, for ${italic('k')} = ${K}. Only ${D} of the ${D ** (K + 1)} leaves are drawn.`,
    },
    linksOfOnePost(),
    {
      ...wayDown(true),
      sentence: say`At worst, links to ${italic('u')} and ${italic('v')} rule out ${stress('bend', `${D - 1} of the ${D}`)}.`,
    },
    alongTheRoute(),
  ];
}
