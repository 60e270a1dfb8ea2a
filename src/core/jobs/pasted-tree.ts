import { readTree } from '#core/formats/read';
import type { Drawing } from '#core/grid/drawing';
import { packTangled } from '#core/grid/pack';
import { readDrawing } from '#core/links/drawing-code';
import { readLink } from '#core/links/playground';
import type { Tree } from '#core/tree/tree';
import { prepare } from './setup';

/** A tree as text, or a link from the playground. Its drawing is the link's, or else a tangled one. */
export async function readPastedTree(
  text: string,
  checkSize: (size: number) => void,
): Promise<{ tree: Tree; drawing: Drawing; notes: readonly string[] }> {
  const hash = /^\S*#(\S*\b(?:tree|z|example|random)=\S*)$/.exec(text.trim())?.[1];
  const recipe = hash === undefined ? undefined : (await readLink(hash)).recipe;
  const { tree, notes } = await (recipe ? prepare(recipe) : readTree(text));
  checkSize(tree.labels.length);
  return { tree, notes, drawing: recipe?.drawing ? readDrawing(tree, recipe.drawing) : packTangled(tree) };
}
