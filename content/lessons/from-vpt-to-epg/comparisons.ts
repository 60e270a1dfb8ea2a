// Paths on the grid that lack some edges of their VPT graph, and the same paths with those edges won back.
import {
  copiedPaths,
  epgGraph,
  epgModel,
  pairsMissing,
  pathsAfter,
  traceTransformation,
  vptGraph,
  type GridPath,
  type Host,
} from '#core/entries/graphs';
import { hostLayout, pairName, placesFrom, type OpeningQuestion, type Version } from '#core/entries/path-pictures';
import { counted, listOf, say, stress } from '#core/entries/scenes';
import { hostFrom } from '#core/entries/trees';

function versionsOf(host: Host, places: string, tries: readonly [string, readonly GridPath[], string][]): Version[] {
  const layout = hostLayout(host, epgModel(host));
  return tries.map(([name, shown, opening]) => {
    const lost = pairsMissing(vptGraph(host.family), epgGraph(shown)).map((pair) => pairName(layout.tags, pair));
    const verdict =
      lost.length > 0
        ? say`The graph lacks ${stress('bend', listOf(lost))}.`
        : stress('fresh', 'The graph is now the VPT graph.');
    const look = { ground: 'model', shown } as const;
    return { name, layout, kind: 'EPG', places: placesFrom(places), look, sentence: say`${opening} ${verdict}` };
  });
}

const first = hostFrom('a-b-c-d c-e', ['a b c d', '. . e .'], 'a-b b-d e-c e-d');
const wanted = vptGraph(first.family);

export const TRIES = versionsOf(first, '0,0.7 1.3,0.7 2.5,1.4 2.5,0', [
  ['As they are', copiedPaths(first), 'On a grid, meeting at a point is not enough.'],
  ['Stretched', epgModel(first), 'Some ends reach half an edge further.'],
]);

export const TRIES_QUESTION: OpeningQuestion = {
  shown: {
    ...TRIES[0],
    kind: 'VPT',
    sentence: say`The VPT graph has ${counted(wanted.length, 'edge')}. Now read the same picture as an EPG model. How many are left?`,
  },
  label: 'Edges left',
  options: [1, 2, 3, 4],
  right: epgGraph(copiedPaths(first)).length,
  answer: TRIES[0],
};

const leaf = hostFrom('a-b-c-d c-e', ['a b c d', '. . e .'], 'a-d a-e a');
const threeCases = traceTransformation(leaf).filter((step) => step.kind !== 'stretch' || step.case !== 'one-vertex');

export const LONE_LEAF = versionsOf(leaf, '1.4,0 1.4,1.4 0,0.7', [
  ['As before', pathsAfter(threeCases), 'C is one vertex, a leaf. An end at a leaf stays, so it has no grid edge.'],
  ['With one more rule', epgModel(leaf), 'C takes the whole auxiliary path of its leaf.'],
]);
