import { leastAhead, leastValues } from '#core/bends/linear';
import { pointOf, type Drawing } from '#core/grid/drawing';
import type { Tree, Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';
import type { Mark, Scene } from './scene';
import { titleOf } from './sentence';
import { treeScene } from './tree-scene';

/** The tree as a river that flows to `mouth`. Each stream is as wide as its order, and carries that or its least value. */
export function strahlerScene(tree: Tree, drawing: Drawing, mouth: Vertex, shows: 'order' | 'value' = 'order'): Scene {
  const least = leastValues(tree);
  const { order, parent } = rootAt(tree, mouth);
  const streams = order.slice(1).map((v) => {
    const value = leastAhead(tree, least, parent[v], v);
    return { v, p: parent[v], value, text: String(shows === 'order' ? value + 1 : value) };
  });
  return treeScene(tree, drawing, {
    vertex: (v) => (v === mouth ? { tone: 'picked', ringed: true } : {}),
    marks: streams.flatMap(({ v, p, value, text }): Mark[] => [
      {
        kind: 'strand',
        key: `${Math.min(p, v)} ${Math.max(p, v)}`,
        points: [Math.min(p, v), Math.max(p, v)].map((u) => pointOf(drawing, u)),
        tone: 'focus',
        width: 0.07 + 0.1 * value,
        opacity: 0.4,
      },
      { kind: 'value', vertex: p, toward: v, text },
    ]),
    summary: `A river that flows to ${titleOf(tree, mouth)}. The ${shows} of the stream from each vertex: ${streams.map(({ v, text }) => `${titleOf(tree, v)} ${text}`).join(', ')}.`,
  });
}
