import { straightOn } from '#core/bends/model';
import { modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { verticesOf, type Tree, type Vertex } from '#core/tree/tree';

/** Two neighbours that face each other across the vertex in the middle. The smaller comes first. */
export type StraightLine = readonly [Vertex, Vertex, Vertex];

/** All that the bends of a drawing depend on, at the given vertices, in an order that its coordinates do not affect. */
export function straightLinesIn(
  tree: Tree,
  drawing: Drawing,
  vertices: readonly Vertex[] = verticesOf(tree),
): StraightLine[] {
  const model = modelOfDrawing(tree, drawing);
  return vertices.flatMap((v) =>
    tree.neighbours[v]
      .toSorted((a, b) => a - b)
      .map((u): StraightLine => [u, v, straightOn(model, u, v)])
      .filter(([from, , to]) => from < to),
  );
}
