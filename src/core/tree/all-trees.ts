import { MAX_DEGREE, treeFromParents, type Tree, type Vertex } from './tree';

interface Shape {
  readonly size: number;
  readonly children: readonly Shape[];
}

/** Every multiset of at most `most` of the first `usable` shapes (sorted by size) with `total` vertices in all. */
function* bundles(shapes: readonly Shape[], usable: number, total: number, most: number): Generator<Shape[]> {
  if (total === 0) yield [];
  if (most === 0) return;
  for (let i = 0; i < usable && shapes[i].size <= total; i++) {
    for (const rest of bundles(shapes, i + 1, total - shapes[i].size, most - 1)) yield [shapes[i], ...rest];
  }
}

function treeOfShape(children: readonly Shape[]): Tree {
  const parents: Vertex[] = [];
  const queue = [children];
  for (let parent = 0; parent < queue.length; parent++) {
    for (const child of queue[parent]) {
      parents.push(parent);
      queue.push(child.children);
    }
  }
  return treeFromParents(parents);
}

/** Every unlabelled tree of degree at most 4 with `size` vertices, once each: it is built round its centroid. */
export function* allTrees(size: number): Generator<Tree> {
  const shapes: Shape[] = [];
  for (let vertices = 1; 2 * vertices <= size; vertices++) {
    for (const children of [...bundles(shapes, shapes.length, vertices - 1, MAX_DEGREE - 1)]) {
      shapes.push({ size: vertices, children });
    }
  }
  const halves = shapes.filter((shape) => 2 * shape.size === size);
  for (const children of bundles(shapes, shapes.length - halves.length, size - 1, MAX_DEGREE))
    yield treeOfShape(children);
  for (const [i, half] of halves.entries()) {
    for (const other of halves.slice(i)) yield treeOfShape([...half.children, other]);
  }
}
