import { DEFAULT_CHOICES } from '#core/bends/trace';
import { EXAMPLES } from '#core/examples/named';
import type { Format } from '#core/formats/format';
import { readTree } from '#core/formats/read';
import type { Setup } from '#core/grid/run';
import type { Recipe, Source } from '#core/links/recipe';
import { checkVertexCount } from '#core/tree/limits';
import { randomTree, seededRandom } from '#core/tree/random';
import { quote, Refusal } from '#core/tree/refusal';

/** A recipe with its tree at hand and every choice made. */
export interface Prepared extends Setup {
  readonly choices: typeof DEFAULT_CHOICES;
  readonly format?: Format;
  readonly notes: readonly string[];
  readonly rivals: readonly Format[];
}

export function exampleNamed(name: string): Setup {
  const example = EXAMPLES.get(name);
  if (!example)
    throw new Refusal(
      'option',
      `There is no example called ${quote(name)}. The examples are ${[...EXAMPLES.keys()].join(', ')}.`,
    );
  return example;
}

async function treeOf(
  source: Source,
  seed: number,
): Promise<Setup & Partial<Pick<Prepared, 'format' | 'notes' | 'rivals'>>> {
  if (source.kind === 'text') return readTree(source.text, source.format);
  if (source.kind === 'example') return exampleNamed(source.name);
  if (!Number.isInteger(source.size) || source.size < 1)
    throw new Refusal('option', 'A random tree needs a whole number of vertices, at least 1.');
  checkVertexCount(source.size);
  return { tree: randomTree(source.size, seededRandom(seed)) };
}

export async function prepare({ source, choices: wished, headings }: Recipe): Promise<Prepared> {
  const own = await treeOf(source, wished.seed ?? DEFAULT_CHOICES.seed);
  const choices = { ...DEFAULT_CHOICES, ...own.choices, ...wished };
  if (choices.start >= own.tree.labels.length) {
    throw new Refusal(
      'option',
      `The start should be a vertex from 0 to ${own.tree.labels.length - 1}, not ${choices.start}.`,
    );
  }
  return {
    tree: own.tree,
    choices,
    headings: headings ?? own.headings,
    format: own.format,
    notes: own.notes ?? [],
    rivals: own.rivals ?? [],
  };
}
