import { bendsAlong, bendsOfModel, worstPath } from '#core/bends/count';
import { slip, type Closing } from '#core/exercises/problem';
import { modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { say } from '#core/scene/sentence';
import type { Tree } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';

/** Asks for the ends of a worst path, in the drawing that an answer leads to. */
export function askForWorstEnds<Answer>(
  tree: Tree,
  drawingOf: (answer: Answer) => Drawing,
  solution: Answer,
): Closing<Answer> {
  const worst = worstPath(modelOfDrawing(tree, drawingOf(solution)));
  return {
    prompt: say`name the ends of a worst path.`,
    blanks: [
      { id: 'from', label: say`Worst path from`, options: tree.labels },
      { id: 'to', label: say`to`, options: tree.labels },
    ],
    fault(answer, [from, to]) {
      const model = modelOfDrawing(tree, drawingOf(answer));
      return bendsAlong(model, pathBetween(tree, from, to)).length < bendsOfModel(model)
        ? slip(
            'chose a path that is not a worst one',
            say`All else is right, but some path has more bends than the one you name.`,
          )
        : undefined;
    },
    solution: [worst[0], worst[worst.length - 1]],
  };
}
