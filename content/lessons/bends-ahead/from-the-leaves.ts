import { M1, PAPER_TREE as tree } from '#core/examples/paper';
import { waysOn } from '#core/scene/reasons';
import type { Scene } from '#core/scene/scene';
import { namesIn, say, stress } from '#core/scene/sentence';
import type { ListedFrame } from '#core/scene/storyline';
import { treeScene } from '#core/scene/tree-scene';
import { isLeaf, vertexNamed, type Edge, type Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';
import { valueIn } from './looking';
import { arrowWithValue } from './one-step';

/** Every value of M1 that looks away from the leaf a, each worked out from those before it. */
export function fromTheLeaves(): ListedFrame[] {
  const name = namesIn(tree);
  const root = vertexNamed(tree, 'a');
  const { order, parent } = rootAt(tree, root);
  const inwards = order.slice(1).reverse();
  const leaves = inwards.filter((v) => isLeaf(tree, v));
  const inner = inwards.filter((v) => !isLeaf(tree, v));
  const into = (v: Vertex): Edge => [parent[v], v];

  const sceneOf = (known: readonly Vertex[], fresh: readonly Vertex[]): Scene =>
    treeScene(tree, M1, {
      marks: [
        ...known.map((v) => arrowWithValue(into(v), 'focus')),
        ...fresh.flatMap((v) => [
          { kind: 'highlight', path: into(v), tone: 'fresh' } as const,
          arrowWithValue(into(v), 'fresh'),
        ]),
      ],
      vertex: (v) => (v === root ? { tone: 'picked', ringed: true } : {}),
      summary: `${known.length + fresh.length} of the ${inwards.length} values that look away from a are known.`,
    });

  return [
    {
      scene: sceneOf([], leaves),
      sentence: say`Look away from ${stress('picked', name(root))} along every edge. ${stress('fresh', 'An edge into a leaf has the value 0')}, so begin with those.`,
    },
    ...inner.map((v, i) => ({
      scene: sceneOf([...leaves, ...inner.slice(0, i)], [v]),
      sentence: say`${stress('fresh', say`From ${name(parent[v])} towards ${name(v)}: ${valueIn(M1, into(v))}.`)} At ${name(v)}, ${waysOn(tree, M1, parent[v], v)}.${parent[v] === root ? ' That was the last edge, and no path was walked.' : ''}`,
    })),
  ];
}
