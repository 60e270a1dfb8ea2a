import { drawingFromRows, pointOf, type Point } from '#core/entries/drawings';
import {
  auxiliaryPath,
  bendsOfPath,
  epgGraph,
  eptGraph,
  familyFromEnds,
  familyPk,
  gridPathsFromCorners,
  mostBendsOf,
  pathLetter,
  vptGraph,
  type Pair,
} from '#core/entries/graphs';
import {
  freeTreeScene,
  gridLayout,
  holdersLook,
  litGraph,
  namedGraph,
  pathsScene,
  placesFrom,
} from '#core/entries/path-pictures';
import { adding, counted, treeScene, type Mark, type Scene, type Series } from '#core/entries/scenes';
import { treeFromChains } from '#core/entries/trees';
import { small, tex, type NotationEntry } from './entry';
import { T3, T3_DRAWING } from './families';
import { BEST, named, SAMPLE, sampleScene } from './sample';

const FRAME = { left: -0.65, top: -0.75, right: 4.65, bottom: 2.55 };
const at = (x: number, y: number): Point => ({ x, y });
const toneOf = (i: number): Series => `series-${i}`;

/** Path i, drawn a little off the grid lines so that paths on one edge lie side by side. */
function strand(i: number, points: readonly Point[], shift: Point): Mark {
  const shifted = points.map(({ x, y }) => at(x + shift.x, y + shift.y));
  return { kind: 'strand', key: String(i), points: shifted, tone: toneOf(i), width: 0.07 };
}

function writing(i: number, place: Point, text = pathLetter(i)): Mark {
  return { kind: 'text', at: place, text, tone: toneOf(i), size: 0.32 };
}

/** Puts the graph of three paths to their right. */
function withGraph(paths: Scene, pairs: readonly Pair[]): Scene {
  const places = [at(3.5, 0), at(3, 1.6), at(4, 1.6)];
  const scene = adding(paths, {
    vertices: places.map((place, i) => ({ id: -2 - i, label: pathLetter(i), ...place, tone: toneOf(i) })),
    edges: pairs.map(([i, j]) => ({ from: -2 - i, to: -2 - j })),
  });
  const edges = pairs.map((pair) => pair.map(pathLetter).join(' to ')).join(', ');
  return { ...scene, description: `${paths.description} Their graph joins ${edges}.` };
}

const star = treeFromChains('x-c-y c-z');
const starDrawing = drawingFromRows(star, ['x c y', '. . .', '. z .']);
const family = familyFromEnds(star, 'x-y x-z c-y');
const onHost: Scene = {
  ...treeScene(star, starDrawing, {
    frame: FRAME,
    vertex: () => ({ shape: 'dot' }),
    marks: family.flatMap((path, i) => [
      strand(
        i,
        path.map((u) => pointOf(starDrawing, u)),
        [at(0, -0.2), at(-0.2, 0.2), at(0.05, 0.2)][i],
      ),
      writing(i, [at(1, -0.47), at(0.5, 1), at(1.6, 0.5)][i]),
    ]),
  }),
  description:
    'Three paths on a star: A from left to right, B from left to bottom, and C from the centre to the right.',
  plain: true,
};

const gridPaths = gridPathsFromCorners('00-20 10-20-22-12 00-01-21');
const onGrid: Scene = {
  ...pathsScene(gridLayout(gridPaths, FRAME)),
  frame: FRAME,
  description: 'Three paths on a grid: A is straight, B shares an edge with it and turns twice, and C turns once.',
};

const [v] = named('v');
// It comes on the doubled grid.
const auxiliary = auxiliaryPath({ tree: SAMPLE, drawing: BEST, family: [] }, v).map(({ x, y }) => at(x / 2, y / 2));

const [spine, ...offshoots] = familyPk(3).family;
const OFFSHOOT_SHIFTS = [at(0, 0.18), at(0, 0.18), at(-0.18, -0.18), at(0, 0.18)];

/** A graph whose maximal cliques are ABC, BCD and DE, and a clique tree of it. */
const kite = namedGraph(treeFromChains('A-B-C-D-E A-C B-D'), placesFrom('0,0.9 1.2,0 1.2,1.8 2.4,0.9 4,0.9'));
const row = treeFromChains('1-2-3');

export const PATHS: readonly NotationEntry[] = [
  {
    key: 'vpt',
    name: 'VPT graph',
    formula: tex`\mathrm{VPT}(\mathcal{P}), \quad \langle T, \mathcal{P} \rangle`,
    meaning: tex`One vertex for each path of a family $\mathcal{P}$ in a host tree $T$, with two joined when their paths share a vertex. The pair $\langle T, \mathcal{P} \rangle$ is a model of the graph.`,
    scene: withGraph(onHost, vptGraph(family)),
    example: 'All three paths share the centre.',
    lesson: 'paths-that-become-graphs',
  },
  {
    key: 'ept',
    name: 'EPT graph',
    formula: tex`\mathrm{EPT}(\mathcal{P})`,
    meaning:
      'One vertex for each path in a host tree, with two joined when their paths share an edge. Touching at a vertex is not enough.',
    scene: withGraph(onHost, eptGraph(family)),
    example: '$B$ and $C$ share no edge.',
    lesson: 'paths-that-become-graphs',
  },
  {
    key: 'epg',
    name: 'EPG graph',
    formula: tex`\mathrm{EPG}`,
    meaning: tex`One vertex for each path on a grid, with two joined when their paths share a grid edge. The paths are an EPG model of the graph, which the paper calls $\mathcal{R}$.`,
    scene: withGraph(onGrid, epgGraph(gridPaths)),
    example: '$C$ only touches the others.',
    lesson: 'paths-that-become-graphs',
  },
  {
    key: 'bk-epg',
    name: 'EPG with few bends',
    formula: tex`\mathrm{B}_k\text{-EPG}`,
    meaning: tex`An EPG model in which no path has more than $k$ bends, or a graph that has such a model. The $\mathrm{B}_0$-EPG graphs are the interval graphs.`,
    scene: adding(onGrid, {
      marks: gridPaths.map((path, i) =>
        writing(i, at(3.5, 0.4 + 0.6 * i), `${pathLetter(i)}: ${counted(bendsOfPath(path), 'bend')}`),
      ),
    }),
    example: tex`A $\mathrm{B}_${mostBendsOf(gridPaths)}$-EPG model.`,
    lesson: 'paths-that-become-graphs',
  },
  {
    key: 'auxiliary-path',
    name: 'Auxiliary path',
    formula: `P'_u`,
    meaning: tex`A short grid path at the host vertex $u$ that reaches the midpoints of two of its edges: round a corner at degree 3, and just one midpoint at a leaf. Paths that end at $u$ are stretched along it, so that paths which share $u$ share a grid edge.`,
    scene: sampleScene(BEST, {
      vertex: (u) => (u === v ? { label: 'u', tone: 'focus' } : { shape: 'dot' }),
      marks: [
        {
          kind: 'strand',
          key: 'auxiliary',
          points: auxiliary,
          tone: 'focus',
          width: 0.16,
        },
      ],
      summary:
        'A thick line runs from the midpoint of one edge, round a corner at a vertex, to the midpoint of another.',
    }),
    example: tex`$P'_u$ at a vertex of degree 3.`,
    lesson: 'from-vpt-to-epg',
  },
  {
    key: 'family-pk',
    name: 'The family that needs no bends',
    formula: tex`\mathcal{P}_k`,
    meaning: tex`Paths on $T_k$: its path $P$ with $k$ bends, and one from each bend $v_i$ to each leaf of the tree that hangs there. The transformation can give it $k$ bends, yet its VPT graph has an EPG model with none.`,
    scene: small(
      treeScene(T3, T3_DRAWING, {
        vertex: () => ({ shape: 'dot' }),
        marks: [
          { kind: 'highlight', path: spine, tone: 'worst' },
          ...offshoots.map((path, i) =>
            strand(
              i,
              path.map((u) => pointOf(T3_DRAWING, u)),
              OFFSHOOT_SHIFTS[i],
            ),
          ),
        ],
        summary: 'The long path is highlighted, and shorter ones run from its bends to the other leaves.',
      }),
    ),
    example: tex`$\mathcal{P}_3$: the path $P$ and ${offshoots.length} more.`,
    lesson: 'how-good-is-the-bound',
  },
  {
    key: 'maximal-clique',
    name: 'Maximal clique',
    formula: 'ABC',
    meaning:
      'A clique is a set of vertices of which every two are joined. It is maximal if no other vertex is joined to them all, even if a larger clique lies elsewhere. We write it by its vertices.',
    scene: { ...litGraph(kite, [0, 1, 2]), frame: FRAME },
    example: '$ABC$ is one. The others are $BCD$ and $DE$.',
    lesson: 'from-a-graph',
  },
  {
    key: 'clique-tree',
    name: 'Clique tree',
    formula: 'T',
    meaning:
      'A tree with a node for each maximal clique of a graph, in which the nodes that hold any one vertex hang together. If they form a path for every vertex, it is a host of the graph.',
    scene: {
      ...freeTreeScene(row, {
        ...holdersLook(row, [1, 2]),
        places: placesFrom('0.4,0.7 2,0.7 3.6,0.7'),
        captions: ['ABC', 'BCD', 'DE'],
      }),
      frame: FRAME,
    },
    example: 'The path of $D$ is marked.',
    lesson: 'from-a-graph',
  },
];
