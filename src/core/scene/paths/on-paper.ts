import type { Host } from '#core/paths/host';
import { listOf, namesIn, say, type Sentence } from '#core/scene/sentence';
import type { Layout } from './layout';

/** The layout in black and white, for a worksheet. */
export function inInk(layout: Layout): Layout {
  return { ...layout, tags: layout.tags.map(({ name }) => ({ name, tone: 'ink' })) };
}

/** The family in words, for where there is no colour to follow a path by. */
export function listedPaths({ tree, family }: Host, { tags }: Layout): Sentence {
  const name = namesIn(tree);
  return listOf(
    family.map((path, i) => say`${tags[i].name} = ${path.flatMap((v, j) => say`${j > 0 ? '–' : ''}${name(v)}`)}`),
  );
}
