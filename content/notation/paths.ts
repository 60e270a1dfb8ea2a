import { drawingFromRows, pointOf, type Point } from '../../src/grid/drawing';
import type { Mark, Scene, Series } from '../../src/scene/scene';
import { counted } from '../../src/scene/sentence';
import { adding, treeScene } from '../../src/scene/tree-scene';
import { isLeaf, treeFromChains } from '../../src/tree/tree';
import { branch, pathBetween } from '../../src/tree/walk';
import { small, tex, type NotationEntry } from './entry';
import { T3, T3_DRAWING } from './families';
import { BEST, named, sampleScene } from './sample';

interface Route {
  readonly name: string;
  /** Every grid point on it, in order. */
  readonly points: readonly Point[];
  /** How far it is drawn from the grid lines, so that paths on one edge lie side by side. */
  readonly shift: Point;
  readonly nameAt: Point;
}

const at = (x: number, y: number): Point => ({ x, y });
const through = (points: string): Point[] => points.split(' ').map(([x, y]) => at(Number(x), Number(y)));
const toneOf = (i: number): Series => `series-${i}`;

function strand(i: number, points: readonly Point[], shift: Point = at(0, 0)): Mark {
  const shifted = points.map(({ x, y }) => at(x + shift.x, y + shift.y));
  return { kind: 'strand', key: String(i), points: shifted, tone: toneOf(i), width: 0.07 };
}

const pointsOn = ({ points }: Route): string[] => points.map(({ x, y }) => `${x} ${y}`);
const edgesOn = ({ points }: Route): string[] =>
  points.slice(1).map(({ x, y }, i) => `${x + points[i].x} ${y + points[i].y}`);
const bendsOn = ({ points }: Route): number =>
  points.slice(2).filter(({ x, y }, i) => x !== points[i].x && y !== points[i].y).length;

/** Three paths on the left, and on the right the graph that joins those with a part in common. */
function withGraph(ground: Scene, routes: readonly Route[], partsOf: (route: Route) => string[]): Scene {
  const places = [at(3.5, 0), at(3, 1.6), at(4, 1.6)];
  const joined = routes.flatMap((first, i) =>
    routes.flatMap((second, j) =>
      i < j && partsOf(first).some((part) => partsOf(second).includes(part)) ? [[i, j]] : [],
    ),
  );
  const scene = adding(ground, {
    vertices: routes.map(({ name }, i) => ({ id: -2 - i, label: name, ...places[i], tone: toneOf(i) })),
    edges: joined.map(([i, j]) => ({ from: -2 - i, to: -2 - j })),
    marks: routes.flatMap(({ name, points, shift, nameAt }, i): Mark[] => [
      strand(i, points, shift),
      { kind: 'text', at: nameAt, text: name, tone: toneOf(i), size: 0.32 },
    ]),
  });
  const edges = joined.map((pair) => pair.map((i) => routes[i].name).join(' to ')).join(', ');
  return { ...scene, frame: FRAME, description: `${ground.description} Their graph joins ${edges}.` };
}

const FRAME = { left: -0.65, top: -0.75, right: 4.65, bottom: 2.55 };
const star = treeFromChains('x-c-y c-z');
const HOST: Scene = {
  ...treeScene(star, drawingFromRows(star, ['x c y', '. . .', '. z .']), { vertex: () => ({ shape: 'dot' }) }),
  description:
    'Three paths on a star: A from left to right, B from left to bottom, and C from the centre to the right.',
  plain: true,
};
const ON_HOST: readonly Route[] = [
  { name: 'A', points: through('00 10 20'), shift: at(0, -0.2), nameAt: at(1, -0.47) },
  { name: 'B', points: through('00 10 11 12'), shift: at(-0.2, 0.2), nameAt: at(0.5, 1) },
  { name: 'C', points: through('10 20'), shift: at(0.05, 0.2), nameAt: at(1.6, 0.5) },
];
const GRID: Scene = {
  vertices: [],
  edges: [],
  marks: [],
  frame: FRAME,
  description: 'Three paths on a grid: A is straight, B shares an edge with it and turns twice, and C turns once.',
};
const ON_GRID: readonly Route[] = [
  { name: 'A', points: through('00 10 20'), shift: at(0, -0.07), nameAt: at(1, -0.37) },
  { name: 'B', points: through('10 20 21 22 12'), shift: at(0, 0.07), nameAt: at(1.5, 1.75) },
  { name: 'C', points: through('00 01 11 21'), shift: at(0, 0), nameAt: at(0.5, 1.3) },
];
const onGrid = withGraph(GRID, ON_GRID, edgesOn);

const [v, a, w] = named('vaw');
const halfway = (u: number): Point => at((BEST.x[u] + BEST.x[v]) / 2, (BEST.y[u] + BEST.y[v]) / 2);

const spine = pathBetween(T3, 0, 4);
const offshoots = spine.slice(1, -1).flatMap((bend) =>
  T3.neighbours[bend]
    .filter((u) => !spine.includes(u))
    .flatMap((u) => branch(T3, bend, u).filter((end) => isLeaf(T3, end)))
    .map((leaf) => pathBetween(T3, bend, leaf)),
);
const OFFSHOOT_SHIFTS = [at(0, 0.18), at(0, 0.18), at(-0.18, -0.18), at(0, 0.18)];

export const PATHS: readonly NotationEntry[] = [
  {
    key: 'vpt',
    name: 'VPT graph',
    formula: tex`\mathrm{VPT}(\mathcal{P}), \quad \langle T, \mathcal{P} \rangle`,
    meaning: tex`One vertex for each path of a family $\mathcal{P}$ in a host tree $T$, with two joined when their paths share a vertex. The pair $\langle T, \mathcal{P} \rangle$ is a model of the graph.`,
    scene: withGraph(HOST, ON_HOST, pointsOn),
    example: 'All three paths share the centre.',
    lesson: 'paths-that-become-graphs',
  },
  {
    key: 'ept',
    name: 'EPT graph',
    formula: tex`\mathrm{EPT}(\mathcal{P})`,
    meaning:
      'One vertex for each path in a host tree, with two joined when their paths share an edge. Touching at a vertex is not enough.',
    scene: withGraph(HOST, ON_HOST, edgesOn),
    example: '$B$ and $C$ share no edge.',
    lesson: 'paths-that-become-graphs',
  },
  {
    key: 'epg',
    name: 'EPG graph',
    formula: tex`\mathcal{R} = \{P_1, \ldots, P_n\}`,
    meaning: tex`One vertex for each path on a grid, with two joined when their paths share a grid edge. The family $\mathcal{R}$ of grid paths is an EPG model of the graph.`,
    scene: onGrid,
    example: '$C$ only touches the others.',
    lesson: 'paths-that-become-graphs',
  },
  {
    key: 'bk-epg',
    name: 'EPG with few bends',
    formula: tex`\mathrm{B}_k\text{-EPG}`,
    meaning: tex`An EPG model in which no path has more than $k$ bends, or a graph that has such a model. The $\mathrm{B}_0$-EPG graphs are the interval graphs.`,
    scene: adding(
      { ...onGrid, vertices: [], edges: [], description: GRID.description },
      {
        marks: ON_GRID.map((route, i) => ({
          kind: 'text',
          at: at(2.6, 0.4 + 0.6 * i),
          text: `${route.name}: ${counted(bendsOn(route), 'bend')}`,
          tone: toneOf(i),
          size: 0.32,
          align: 'start',
        })),
      },
    ),
    example: tex`A $\mathrm{B}_${Math.max(...ON_GRID.map(bendsOn))}$-EPG model.`,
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
          points: [halfway(a), pointOf(BEST, v), halfway(w)],
          tone: 'focus',
          width: 0.16,
        },
      ],
      summary: 'A thick line runs from halfway up the edge above one vertex to halfway along the edge on its right.',
    }),
    example: tex`$P'_u$ at a vertex of degree 3.`,
    lesson: 'from-vpt-to-epg',
  },
  {
    key: 'family-pk',
    name: 'The family that needs no bends',
    formula: tex`\mathcal{P}_k`,
    meaning: tex`Paths on $T_k$: its path $P$ with $k$ bends, and one from each bend $v_i$ to each leaf of the tree that hangs there. The transformation gives it $k$ bends, yet its VPT graph has an EPG model with none.`,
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
];
