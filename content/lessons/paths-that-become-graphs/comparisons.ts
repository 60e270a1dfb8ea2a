// The lesson's fixed pictures of paths with their graphs.
import {
  epgGraph,
  eptGraph,
  gridPathsFromCorners,
  hasPair,
  mostBendsOf,
  pairsMissing,
  vptGraph,
} from '#core/entries/graphs';
import {
  called,
  clearestWorstPath,
  gridLayout,
  hostLayout,
  pairName,
  placesFrom,
  type OpeningQuestion,
  type Version,
} from '#core/entries/path-pictures';
import { counted, listOf, say, stress } from '#core/entries/scenes';
import { FOUR_PATHS } from '#core/entries/trees';

const DIAMOND = placesFrom('0,0.8 1.2,1.6 1.2,0 2.4,0.8');

const routes = { layout: hostLayout(FOUR_PATHS), places: DIAMOND };
const vpt = vptGraph(FOUR_PATHS.family);
const ept = eptGraph(FOUR_PATHS.family);
const lost = pairsMissing(vpt, ept).map((pair) => pairName(routes.layout.tags, pair));

export const MEETINGS: readonly Version[] = [
  {
    ...routes,
    name: 'Share a vertex',
    kind: 'VPT',
    sentence: say`${counted(vpt.length, 'pair')} of paths share a vertex, and the graph joins each pair.`,
  },
  {
    ...routes,
    name: 'Share an edge',
    kind: 'EPT',
    sentence: say`Only ${counted(ept.length, 'pair')} share an edge. The pairs ${listOf(lost)} touch at one vertex, so they drop out.`,
  },
];

export const MEETINGS_QUESTION: OpeningQuestion = {
  shown: {
    ...MEETINGS[0],
    sentence: say`The graph joins the ${counted(vpt.length, 'pair')} of paths that share a vertex. How many pairs share a whole edge of the tree?`,
  },
  label: 'Pairs',
  options: [2, 3, 4, 5],
  right: ept.length,
  answer: MEETINGS[1],
};

const wires = gridPathsFromCorners('01-31-30 13-11-41-43 20-22-52-51 02-32-33 50-53-33');
const wiring = {
  layout: gridLayout(wires, { left: 0, top: 0, right: 5, bottom: 3 }),
  kind: 'EPG',
  places: placesFrom('0,0 0,1.4 1.9,0 1.3,1.4 2.5,1.4'),
} as const;
// Each wire goes on the first layer that has room for it.
const layers: number[][] = [];
const conflicts = epgGraph(wires);
for (const wire of wires.keys()) {
  const roomy = layers.find((others) => others.every((other) => !hasPair(conflicts, [other, wire])));
  if (roomy) roomy.push(wire);
  else layers.push([wire]);
}

export const LAYERS: readonly Version[] = [
  {
    ...wiring,
    name: 'All wires',
    sentence: say`A band marks each grid edge in use. It is dark where two wires share the edge, and then the graph joins them.`,
  },
  ...layers.map((lit, i) => ({
    ...wiring,
    name: `Layer ${i + 1}`,
    look: { lit },
    sentence: say`${listOf(lit.map((wire) => called(wiring.layout.tags[wire])))} fit on one layer. They may cross or touch, but they share no grid edge.`,
  })),
];

/** Three models of one graph. It is not the cycle, which is the puzzle before it. */
export const MODELS: readonly Version[] = [
  ['00-01-21-20 20-21-41-42 12-11-41 30-31-51-50', 'The first model.'],
  ['01-21-20 20-21-41 11-41 31-51-50', 'Other paths, but the same graph.'],
  ['01-21 11-41 11-41 31-51', 'The same graph, on a single grid line.'],
].map(([corners, opening]) => {
  const paths = gridPathsFromCorners(corners);
  const layout = gridLayout(paths, { left: 0, top: 0, right: 5, bottom: 2 });
  const most = mostBendsOf(paths);
  const bends = most === 0 ? stress('fresh', 'a bend') : say`more than ${stress('bend', counted(most, 'bend'))}`;
  return {
    name: counted(most, 'bend'),
    layout,
    kind: 'EPG',
    places: DIAMOND,
    numbered: [clearestWorstPath(layout)],
    sentence: say`${opening} No path has ${bends}.`,
  };
});

export const MODELS_QUESTION: OpeningQuestion = {
  shown: {
    ...MODELS[0],
    sentence: say`The numbers count the ${stress('bend', MODELS[0].name)} of a worst path. Imagine redrawing all four, with the same graph. How few bends can the worst one have?`,
  },
  label: 'Bends',
  options: [0, 1, 2],
  right: mostBendsOf(MODELS[2].layout.paths),
  answer: MODELS[2],
};
