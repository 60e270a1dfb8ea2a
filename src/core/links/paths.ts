import { GRAPH_EXAMPLES, type PathsInput } from '#core/examples/graphs';
import { FORMAT_NAMES, type Format } from '#core/formats/format';
import { LinkKeys, writeKeys } from './keys';

/** All that it takes to find the models again. `format` is the graph's, or the host tree's. */
export type PathsRecipe = PathsInput & { readonly example?: string; readonly format?: Format };

export function exampleRecipe(example = 'fork'): PathsRecipe {
  return { ...(GRAPH_EXAMPLES.get(example) as PathsInput), example };
}

function recipeIn(keys: LinkKeys): PathsRecipe {
  const graph = keys.text('graph');
  const host = keys.text('host');
  const format = keys.oneOf('format', FORMAT_NAMES);
  if (graph !== undefined) return { graph, format };
  if (host !== undefined) return { host, paths: keys.text('paths') ?? '', format };
  return exampleRecipe(keys.oneOf('example', [...GRAPH_EXAMPLES.keys()]));
}

export function readPathsLink(hash: string): { recipe: PathsRecipe; step: number } {
  const keys = new LinkKeys(hash);
  return { recipe: recipeIn(keys), step: keys.whole('step') ?? 0 };
}

export function writePathsLink(recipe: PathsRecipe, step: number): string {
  if (recipe.example) return writeKeys({ example: recipe.example, step });
  // Half a surrogate pair cannot be percent-encoded.
  const whole = (text: string): string => text.replace(/\p{Cs}/gu, '\uFFFD');
  const texts =
    recipe.host === undefined
      ? { graph: whole(recipe.graph) }
      : { host: whole(recipe.host), paths: whole(recipe.paths) };
  return writeKeys({ ...texts, format: recipe.format, step });
}
