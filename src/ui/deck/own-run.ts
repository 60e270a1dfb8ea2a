import { writeEdgeList } from '#core/formats/write';
import { makeRun, type Run } from '#core/grid/run';
import { readPastedTree } from '#core/jobs/pasted-tree';
import { prepare } from '#core/jobs/setup';
import { TELLING_CHOICES, type Recipe } from '#core/links/recipe';
import { Refusal } from '#core/tree/refusal';

// Every addition takes a click or three.
const MOST_VERTICES = 30;

export async function readOwnRun(text: string): Promise<{ run: Run; recipe: Recipe; notes: readonly string[] }> {
  const { tree, notes } = await readPastedTree(text, (size) => {
    if (size > MOST_VERTICES)
      throw new Refusal(
        'limit',
        `This tree has ${size} vertices, and a deck’s run takes up to ${MOST_VERTICES}. Present a larger one from the playground.`,
      );
  });
  // The run is made from the recipe, so that a link to it shows the same steps.
  const recipe: Recipe = {
    source: { kind: 'text', text: writeEdgeList(tree), format: 'edges' },
    choices: TELLING_CHOICES,
  };
  return { run: makeRun(await prepare(recipe)), recipe, notes };
}
