import { randomDrawing } from '#core/exercises/parts/random-drawing';
import { lyingWide, type Drawing } from '#core/grid/drawing';
import { packOptimal } from '#core/grid/pack';
import { withCommas } from '#core/tree/limits';
import { firstSuitable, randomTree, seededRandom, type Random } from '#core/tree/random';
import { Refusal } from '#core/tree/refusal';
import type { Tree } from '#core/tree/tree';

export interface DrawnTree {
  readonly tree: Tree;
  readonly drawing: Drawing;
}

/** What a figure asks of a tree that takes the place of its own. */
export interface TreeWish {
  /** The vertices of a random tree. */
  readonly size: number;
  /** `best` is balanced at every vertex; `any` has its branches in random directions. */
  readonly drawn: 'best' | 'any';
  /** Whether a random tree makes a telling example. */
  readonly suits?: (example: DrawnTree) => boolean;
  /** Why the figure cannot show the reader's tree, if it cannot. */
  readonly objection?: (example: DrawnTree) => string | undefined;
}

const MOST_FIGURE_VERTICES = 60;
// A drawing that the figure objects to says little about the next one.
const DRAWINGS_TRIED = 20;

function draw(tree: Tree, { drawn }: TreeWish, random: Random): DrawnTree {
  return { tree, drawing: drawn === 'best' ? lyingWide(packOptimal(tree)) : randomDrawing(tree, random) };
}

export function anotherTree(wish: TreeWish, seed: number): DrawnTree {
  const random = seededRandom(seed);
  return firstSuitable(
    () => draw(randomTree(wish.size, random), wish, random),
    (example) => !wish.objection?.(example) && (wish.suits?.(example) ?? true),
  );
}

export async function readersTree(wish: TreeWish, text: string): Promise<DrawnTree & { notes: readonly string[] }> {
  const { tree, notes } = await (await import('#core/formats/read')).readTree(text);
  const size = tree.labels.length;
  if (size > MOST_FIGURE_VERTICES)
    throw new Refusal(
      'limit',
      `This tree has ${withCommas(size)} vertices, and the limit for this figure is ${MOST_FIGURE_VERTICES}. The playground takes larger ones.`,
    );
  if (size < 2) throw new Refusal('limit', 'This figure needs a tree with at least one edge.');
  const random = seededRandom(1);
  for (let tries = 1; ; tries++) {
    const example = draw(tree, wish, random);
    const objection = wish.objection?.(example);
    if (!objection) return { ...example, notes };
    if (wish.drawn === 'best' || tries === DRAWINGS_TRIED) throw new Refusal('limit', objection);
  }
}
