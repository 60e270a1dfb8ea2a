import { aheadIn, drawingFromRows } from '#core/entries/drawings';
import { namesIn, say, stress, treeScene, type Mark, type Scene, type Tone } from '#core/entries/scenes';
import { waysOn, type ListedFrame } from '#core/entries/stories';
import { isLeaf, rootAt, treeFromChains, verticesOf, type DrawnTree, type Vertex } from '#core/entries/trees';

const twig = treeFromChains('a-b-c-d-e b-f b-g d-h-i');

/** At d a turn gives the value, and at b going straight on does. */
export const TWIG: DrawnTree = {
  tree: twig,
  drawing: drawingFromRows(twig, [
    '. f . . . .', //
    'a b c d . e',
    '. g . h i .',
  ]),
};

/** Every value that looks away from the first leaf, each worked out from those before it. */
export function fromTheLeaves({ tree, drawing }: DrawnTree): ListedFrame[] {
  const name = namesIn(tree);
  const root = verticesOf(tree).findIndex((v) => isLeaf(tree, v));
  const { order, parent } = rootAt(tree, root);
  const inwards = order.slice(1).reverse();
  const leaves = inwards.filter((v) => isLeaf(tree, v));
  const inner = inwards.filter((v) => !isLeaf(tree, v));
  const valueInto = (v: Vertex): number => aheadIn(tree, drawing, parent[v], v);
  const written = (v: Vertex, tone: Tone): Mark => ({
    kind: 'value',
    vertex: parent[v],
    toward: v,
    text: String(valueInto(v)),
    tone,
    arrow: true,
  });

  const sceneOf = (known: readonly Vertex[], fresh: readonly Vertex[]): Scene =>
    treeScene(tree, drawing, {
      marks: [
        ...known.map((v) => written(v, 'focus')),
        ...fresh.flatMap((v): Mark[] => [
          { kind: 'highlight', path: [parent[v], v], tone: 'fresh' },
          written(v, 'fresh'),
        ]),
      ],
      vertex: (v) => (v === root ? { tone: 'picked', ringed: true } : {}),
      summary: `${known.length + fresh.length} of the ${inwards.length} values that look away from ${tree.labels[root]} are known.`,
    });

  return [
    {
      scene: sceneOf([], leaves),
      sentence: say`Look away from ${stress('picked', name(root))} along every edge. ${stress('fresh', 'An edge into a leaf has the value 0')}, so begin with those.`,
    },
    ...inner.map((v, i) => ({
      scene: sceneOf([...leaves, ...inner.slice(0, i)], [v]),
      sentence: say`${stress('fresh', say`From ${name(parent[v])} towards ${name(v)}: ${valueInto(v)}.`)} At ${name(v)}, ${waysOn(tree, drawing, parent[v], v)}.`,
    })),
  ];
}
