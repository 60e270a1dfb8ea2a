import { worstPath } from '#core/bends/count';
import { boxOf, modelOfDrawing } from '#core/grid/drawing';
import { growDrawing } from '#core/grid/grow';
import { MAX_DEGREE, treeFromParents, type Vertex } from '#core/tree/tree';
import { pathMarks } from './marks';
import type { Scene } from './scene';
import { frameAround, treeScene } from './tree-scene';

/** Past this a tree that the reader grows takes no more leaves. */
const MOST_GROWN = 30;

/** Whether v can take another leaf in `treeFromParents(parents)`. */
export function canGrow(parents: readonly Vertex[], v: Vertex): boolean {
  return parents.length + 1 < MOST_GROWN && treeFromParents(parents).neighbours[v].length < MAX_DEGREE;
}

/** A tree that the reader grows leaf by leaf, always in a best drawing. The first `given` vertices are not theirs. */
export function growingScene(parents: readonly Vertex[], given: number, showsWorst: boolean): Scene {
  const tree = treeFromParents(parents);
  const drawing = growDrawing(parents);
  return treeScene(tree, drawing, {
    frame: frameAround(boxOf(drawing), 7, 4.6),
    marks: showsWorst ? pathMarks(drawing, worstPath(modelOfDrawing(tree, drawing))) : [],
    vertex: (v) => ({
      ...(canGrow(parents, v) && { action: `Add a leaf to ${tree.labels[v]}` }),
      ...(v >= given && { tone: 'picked' }),
    }),
  });
}
