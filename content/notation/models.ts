import { bendsAlong, bendsOfModel, certify, worstPath } from '#core/entries/bends';
import { modelOfDrawing } from '#core/entries/drawings';
import { pathMarks } from '#core/entries/scenes';
import { additionsOf, NONE, pathBetween } from '#core/entries/trees';
import { tex, type NotationEntry } from './entry';
import { BEST, CROOKED, named, SAMPLE, sampleScene } from './sample';

const [p, v, a, b] = named('pvab');
const crooked = modelOfDrawing(SAMPLE, CROOKED);
const walk = pathBetween(SAMPLE, a, b);
const additions = additionsOf(SAMPLE, p, 'listed', 0);
const firstPairs = additions
  .slice(0, 3)
  .map(
    ({ vertex, parent }) => `(${SAMPLE.labels[vertex]}, ${parent === NONE ? tex`\emptyset` : SAMPLE.labels[parent]})`,
  );

export const MODELS: readonly NotationEntry[] = [
  {
    key: 's-model',
    name: 'Straight model',
    formula: tex`\M \in \M(T)`,
    meaning: tex`A drawing of the tree $T$ with vertices on grid points and straight edges along grid lines, which meet only at ends that they share. It is an s-model for short, and $\M(T)$ is the set of them all.`,
    scene: sampleScene(CROOKED),
    example: `One s-model of a tree with ${SAMPLE.labels.length} vertices.`,
    lesson: 'bends-on-a-path',
  },
  {
    key: 'degree',
    name: 'Neighbours and degree',
    formula: tex`N(v), \quad d(v), \quad \Delta(T) \le 4`,
    meaning: tex`$N(v)$ is the set of neighbours of $v$, and the degree $d(v)$ counts them. The largest degree, $\Delta(T)$, can be at most 4, since four directions leave a grid point.`,
    scene: sampleScene(CROOKED, { edge: (...ends) => (ends.includes(v) ? { tone: 'focus' } : {}) }, v),
    example: tex`$N(v) = \{${SAMPLE.neighbours[v].map((u) => SAMPLE.labels[u]).join()}\}$, so $d(v) = ${SAMPLE.neighbours[v].length}$.`,
    lesson: 'bends-on-a-path',
  },
  {
    key: 'bends-between',
    name: 'Bends between two vertices',
    formula: tex`b_\M(u, v)`,
    meaning: tex`How often the path from $u$ to $v$ changes direction in the model $\M$.`,
    scene: sampleScene(CROOKED, {
      marks: pathMarks(CROOKED, walk, 'picked'),
      summary: 'The path from a to b is marked.',
    }),
    example: tex`$b_\M(a, b) = ${bendsAlong(crooked, walk).length}$.`,
    lesson: 'bends-on-a-path',
  },
  {
    key: 'bends-of-model',
    name: 'Bends of a model',
    formula: tex`b(\M) = \max_{u, v}\, b_\M(u, v)`,
    meaning: 'The number of bends on a worst path of the drawing. Only paths from a leaf to a leaf need checking.',
    scene: sampleScene(CROOKED, { marks: pathMarks(CROOKED, worstPath(crooked)), summary: 'A worst path is marked.' }),
    example: tex`$b(\M) = ${bendsOfModel(crooked)}$.`,
    lesson: 'bends-on-a-path',
  },
  {
    key: 'bends-of-tree',
    name: 'Bends of a tree',
    formula: tex`b(T) = \min_{\M}\, b(\M)`,
    meaning:
      'The fewest bends that any s-model of the tree can have on its worst path. A model that has so few is optimal.',
    scene: sampleScene(BEST, {
      marks: pathMarks(BEST, worstPath(modelOfDrawing(SAMPLE, BEST))),
      summary: 'An optimal model, with a worst path marked.',
    }),
    example: tex`An optimal model: $b(T) = ${certify(SAMPLE).bends}$.`,
    lesson: 'bends-on-a-path',
  },
  {
    key: 'sequence',
    name: 'Sequence of additions',
    formula: tex`S = (v_0, \emptyset), (v_1, p_1), \ldots`,
    meaning: tex`An order in which to build the tree, one leaf at a time. Each new vertex $v_i$ is joined to a vertex $p_i$ that is already there.`,
    scene: sampleScene(BEST, {
      marks: additions.map(({ vertex }, i) => ({
        kind: 'text',
        at: { x: BEST.x[vertex] + 0.36, y: BEST.y[vertex] - 0.32 },
        text: String(i),
        tone: 'fresh',
        size: 0.3,
      })),
      summary: `The vertices are numbered in the order ${additions.map(({ vertex }) => SAMPLE.labels[vertex]).join(', ')}.`,
    }),
    example: tex`$S = ${firstPairs.join()}, \ldots$`,
    lesson: 'the-algorithm',
  },
];
