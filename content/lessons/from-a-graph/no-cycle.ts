import { boxAround, padBox, type Point } from '#core/entries/drawings';
import { familyFromEnds, pairsMissing, vptGraph } from '#core/entries/graphs';
import {
  called,
  freeTreeScene,
  graphScene,
  lineMeaning,
  nodeId,
  placesFrom,
  tagsFor,
} from '#core/entries/path-pictures';
import { italic, say, stress, type Mark, type Scene } from '#core/entries/scenes';
import type { Meaning, ProofFrame } from '#core/entries/stories';
import { treeFromChains } from '#core/entries/trees';
import { graphOfCliques } from './graphs';
import { sideBySide } from './side-by-side';

const CYCLE = graphOfCliques('AB BC CD DE AE');
const TAGS = tagsFor(CYCLE.labels);
const TREE = treeFromChains('w-u-m-v-z u-x m-y');
export const FAMILY = familyFromEnds(TREE, 'w-u u-v v-z v-y m-x');
const NODES = placesFrom('0,0 1,0 2.3,0 3.4,0 4.4,0 1,1.2 2.3,1.2');
/** How far each path lies from its edges, and where its name goes. */
const SHIFTS = placesFrom('-0.07,-0.2 0.05,-0.34 0.07,-0.2 0.2,0.2 -0.2,0.2');
const NAMES = placesFrom('0.35,-0.5 2.25,-0.64 4.05,-0.5 2.85,0.6 0.5,0.8');
const CUT = [1, 2];

function lineOf(path: number): Point[] {
  const { x, y } = SHIFTS[path];
  return FAMILY[path].map((node) => ({ x: NODES[node].x + x, y: NODES[node].y + y }));
}

/** The cycle that is wanted, beside a tree with its first few paths. */
function attempt(count: number): Scene {
  const extra = pairsMissing(vptGraph(FAMILY.slice(0, count)), CYCLE.edges);
  const graph = graphScene(TAGS, [...CYCLE.edges, ...extra], {
    places: placesFrom('0,0.8 1,0 2,0.8 1.65,1.95 0.35,1.95'),
    edge: (pair) => (extra.includes(pair) ? { tone: 'bend', dashed: true } : {}),
  });
  const paths = TAGS.slice(0, count).flatMap(({ name, tone }, path): Mark[] => [
    { kind: 'strand', key: name, points: lineOf(path), tone, width: 0.07 },
    { kind: 'text', at: NAMES[path], text: name, tone, size: 0.34 },
  ]);
  const cut: Mark[] = [
    { kind: 'highlight', path: CUT.map(nodeId), tone: 'focus' },
    { kind: 'text', at: { x: 1.65, y: 0.48 }, text: 'e', tone: 'focus', size: 0.36 },
  ];
  const routes = FAMILY.slice(0, count).map(
    (path, i) => `${TAGS[i].name} is ${path.map((node) => TREE.labels[node]).join('–')}.`,
  );
  const host = freeTreeScene(TREE, {
    places: NODES,
    vertex: () => ({ shape: 'dot' }),
    marks: [...paths, ...cut],
    summary: `A tree with paths. ${routes.join(' ')} The edge e is u–m.`,
  });
  return sideBySide(
    { ...host, frame: padBox(boxAround(NODES), 0.3, 0.9) },
    { ...graph, frame: padBox(boxAround(graph.vertices), 0.45) },
  );
}

/** Why paths in a tree never form a cycle with no diagonal. */
export function noCycle(): ProofFrame[] {
  const [A, B, C, D, E] = TAGS.map(called);
  const meanings = (count: number): Record<string, Meaning> => ({
    e: { means: 'An edge of the tree between A and C.', lights: [CUT.map(nodeId)] },
    ...Object.fromEntries(
      TAGS.slice(0, count).map(({ name }, path) => [
        name,
        { ...lineMeaning(`The path of the vertex ${name}.`, [lineOf(path)], 0.3), lights: [[path]] },
      ]),
    ),
  });
  return [
    {
      scene: attempt(3),
      sentence: say`${B} gets from ${A} to ${C} by the edge ${italic('e')}.`,
      symbols: meanings(3),
    },
    {
      scene: attempt(3),
      sentence: say`${D} and ${E} have no paths yet.`,
      symbols: meanings(3),
      answered: {
        scene: attempt(5),
        sentence: say`Here ${E} crosses, and the cycle gains ${stress('bend', 'diagonals')}.`,
      },
    },
  ];
}
