import { epgGraph, pairsMissing, pointsAlong, vptGraph, type Pair } from '#core/entries/graphs';
import { band, called, graphScene, lineMeaning, placesFrom } from '#core/entries/path-pictures';
import { italic, say, stress, type Mark, type Scene } from '#core/entries/scenes';
import type { Meaning, ProofFrame } from '#core/entries/stories';
import { FOUR_SUN, TAGS } from './four-sun';

const SUN = vptGraph(FOUR_SUN.family);
const PLACES = placesFrom('-3.5,1.3 -2.1,1.3 -2.1,2.7 -3.5,2.7 -2.8,0.5 -1.3,2 -2.8,3.5 -4.3,2');
const P = { x: 2, y: 2 };
const GROUND: readonly Mark[] = [
  band('row', placesFrom('0,2 4,2'), 'faint', 0.8, 0.12),
  band('p', [P], 'focus', 0.7),
  { kind: 'text', at: { x: 1.45, y: 2.65 }, text: 'p', tone: 'focus', size: 0.42 },
];

/**
 * A try at a model with one bend. Each path has the place of its name, then its corners. They are a little off the grid
 * points, so that paths on one line can all be seen.
 */
type Try = Readonly<Record<string, string>>;

const ON_ONE_ROW: Try = {
  A: '0.7,0.3 1,0 1,1.76 3,1.76',
  B: '0,2.5 0,2.08 3,2.08 3,4',
  C: '3.6,2.65 2,2.24 4,2.24',
  D: '3.7,0.3 2,1.92 4,1.92 4,0',
};
const TWO_RAYS: Try = { W: '2.7,1.35 2.4,1.8 3,1.8', X: '3.7,1.35 3.4,1.8 4,1.8' };
const OVERRUN: Try = { B: '0,1.6 0,2 4,2', C: '0.7,3.7 1,4 1,2.2 4,2.2', ...TWO_RAYS };
const HALF: Try = {
  A: '1,1.4 0,1.8 1.8,1.8 1.8,0',
  B: '3,1.4 4,1.8 2.2,1.8 2.2,0',
  W: '2,-0.35 2,0 2,1',
  X: '4.35,2 3,2 4,2',
  Z: '-0.35,2 0,2 1,2',
};
const WHOLE: Try = { ...HALF, C: '3,2.6 4,2.2 2.2,2.2 2.2,4', D: '0.6,2.6 0,2.2 1.8,2.2 1.8,4', Y: '2,4.35 2,3 2,4' };

/** The 4-sun beside a try. With `isMarked`, the edges in which they differ are dashed. */
function beside(attempt: Try, isMarked = false): Omit<ProofFrame, 'sentence'> {
  const drawn = TAGS.flatMap((tag, path) => {
    if (!(tag.name in attempt)) return [];
    const [at, ...points] = placesFrom(attempt[tag.name]);
    return { ...tag, path, at, points, corners: points.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) })) };
  });
  const made = epgGraph(drawn.map(({ corners }) => pointsAlong(corners))).map(([i, j]): Pair => [
    drawn[i].path,
    drawn[j].path,
  ]);
  const wanted = SUN.filter((pair) => pair.every((path) => TAGS[path].name in attempt));
  const [extra, missing] = isMarked ? [pairsMissing(made, wanted), pairsMissing(wanted, made)] : [[], []];
  const graph = graphScene(TAGS, [...pairsMissing(SUN, missing), ...extra], {
    places: PLACES,
    missing,
    edge: (pair) => (extra.includes(pair) ? { tone: 'bend', dashed: true } : {}),
  });
  const lines = drawn.flatMap(({ name, tone, at, points }): Mark[] => [
    { kind: 'strand', key: name, points, tone, width: 0.08 },
    { kind: 'text', at, text: name, tone, size: 0.38 },
  ]);
  const routes = drawn.map(({ name, corners }) => `${name}: ${corners.map(({ x, y }) => `(${x}, ${y})`).join(', ')}.`);
  const scene: Scene = {
    ...graph,
    marks: [...GROUND, ...lines],
    frame: { left: -4.65, top: -0.7, right: 4.65, bottom: 4.7 },
    description: `${graph.description} On the grid, p is (${P.x}, ${P.y}). Paths by their ends and corners. ${routes.join(' ')}`,
  };
  const symbols = TAGS.map(({ name }, path): [string, Meaning] => {
    const line = drawn.filter((one) => one.path === path).map(({ points }) => points);
    return [name, { ...lineMeaning(path < 4 ? 'A long path.' : 'A ray.', line), lights: [[path]] }];
  });
  return {
    scene,
    symbols: { ...Object.fromEntries(symbols), p: lineMeaning('All four long paths reach it.', [[P]], 0.8) },
  };
}

/** Why the 4-sun has no model with one bend. */
export function oneBendFails(): ProofFrame[] {
  const [A, B, C, D] = TAGS.map(called);
  return [
    { ...beside(ON_ONE_ROW), sentence: say`The graph that we want, and its long paths on one row.` },
    {
      ...beside(TWO_RAYS),
      sentence: say`Two rays on the arm to the right of ${italic('p')}.`,
      answered: {
        ...beside(OVERRUN, true),
        sentence: say`${C} runs over W: ${stress('bend', 'an edge that the 4-sun lacks')}.`,
      },
    },
    { ...beside(HALF), sentence: say`${A} and ${B} both bend into the column of W.` },
    { ...beside(HALF), sentence: say`${A} and ${B} come down from W, and part at ${italic('p')}.` },
    {
      ...beside(WHOLE),
      sentence: say`Each ray has an arm to itself.`,
      answered: {
        scene: beside(WHOLE, true).scene,
        sentence: say`${stress('bend', 'Two edges are missing')}: from ${A} to ${C}, and from ${B} to ${D}.`,
      },
    },
  ];
}
