import { worstPath } from '#core/bends/count';
import { boxOf, modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { growDrawing } from '#core/grid/grow';
import { MAX_DEGREE, type Tree, type Vertex } from '#core/tree/tree';
import { pathMarks } from './marks';
import type { Scene } from './scene';
import { frameAround, treeScene } from './tree-scene';

/** Past this a tree that the reader grows takes no more leaves. */
const MOST_GROWN = 30;

export function canGrow(tree: Tree, v: Vertex): boolean {
  return tree.labels.length < MOST_GROWN && tree.neighbours[v].length < MAX_DEGREE;
}

/** Draws the tree edge by edge, so that one more leaf changes the drawing only where it must. */
function drawingAsGrown({ edges }: Tree): Drawing {
  const order = [edges[0][0], ...edges.map(([, leaf]) => leaf)];
  const { x, y } = growDrawing(edges.map(([parent]) => order.indexOf(parent)));
  return { x: x.map((_, v) => x[order.indexOf(v)]), y: y.map((_, v) => y[order.indexOf(v)]) };
}

/**
 * A tree that the reader grows leaf by leaf, always in a best drawing. Its edges are listed in the order of growth, each
 * with its new leaf last. The first `given` vertices are not the reader's.
 */
export function growingScene(tree: Tree, given: number, showsWorst: boolean): Scene {
  const drawing = drawingAsGrown(tree);
  return treeScene(tree, drawing, {
    frame: frameAround(boxOf(drawing), 7, 4.6),
    marks: showsWorst ? pathMarks(drawing, worstPath(modelOfDrawing(tree, drawing))) : [],
    vertex: (v) => ({
      ...(canGrow(tree, v) && { action: `Add a leaf to ${tree.labels[v]}` }),
      ...(v >= given && { tone: 'picked' }),
    }),
  });
}
