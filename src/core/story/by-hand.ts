import { bendsAlong, worstPath } from '#core/bends/count';
import { boxOf, modelOfDrawing, padBox, type Drawing } from '#core/grid/drawing';
import { swingable } from '#core/scene/grip';
import { pathMarks } from '#core/scene/marks';
import { counted, namesIn, say, stress, titleOf } from '#core/scene/sentence';
import { frameAround, treeScene } from '#core/scene/tree-scene';
import type { Tree } from '#core/tree/tree';
import type { CountedFrame } from './linear-method';
import { withNamed } from './storyline';

/** Any drawing with its worst path, for the reader to improve. It says when they have reached b(T). */
export function byHandFrame(tree: Tree, drawing: Drawing, fewest: number): CountedFrame {
  const name = namesIn(tree);
  const model = modelOfDrawing(tree, drawing);
  const worst = worstPath(model);
  const corners = bendsAlong(model, worst);
  const scene = treeScene(tree, drawing, {
    marks: pathMarks(drawing, worst),
    frame: frameAround(padBox(boxOf(drawing), 0.4), 5, 4),
    vertex: swingable(tree),
    summary: `The worst path, ${titleOf(tree, worst[0])} to ${titleOf(tree, worst[worst.length - 1])}, has ${counted(corners.length, 'bend')}.`,
  });
  const sentence =
    corners.length === fewest
      ? say`${stress('fresh', `${counted(fewest, 'bend')}: that is b(T).`)} No drawing of this tree does better.`
      : say`${stress('bend', 'Fewer will do.')} The worst path turns at ${name(corners[corners.length >> 1])}${corners.length > 1 ? ` and ${counted(corners.length - 1, 'other vertex', 'other vertices')}` : ''}. Drag a branch round its vertex, or pick its first vertex and then an arrow.`;
  return withNamed({ scene, sentence, bends: corners.length });
}
