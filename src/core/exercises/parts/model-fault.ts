import { slip, type Verdict } from '#core/exercises/problem';
import { hasPair, pairsOf, type Pair } from '#core/paths/graphs';
import { called, type Tag } from '#core/scene/paths/layout';
import { say } from '#core/scene/sentence';

/** How the graph of the reader's model differs from the one wanted. That says what is wrong, and not how to mend it. */
export function faultInModel(
  tags: readonly Tag[],
  wanted: readonly Pair[],
  found: readonly Pair[],
  shared: string,
): Verdict | undefined {
  const pair = pairsOf(tags.length).find((some) => hasPair(wanted, some) !== hasPair(found, some));
  if (!pair) return undefined;
  const both = say`${called(tags[pair[0]])} and ${called(tags[pair[1]])}`;
  return hasPair(wanted, pair)
    ? slip('kept apart two paths that should meet', say`${both} are joined in the graph, but share no ${shared}.`)
    : slip('let two paths meet that should not', say`${both} share a ${shared}, but are not joined in the graph.`);
}
