import { tagOf, type Tag } from '#core/scene/paths/layout';

/** The three long paths, then the three leaves under their own letters. */
export const SUN_TAGS: readonly Tag[] = [...'ABCXYZ'].map((name, path) => ({ ...tagOf(path), name }));

/** Each leaf stands between its two neighbours, so that the graph looks like its name. */
export const SUN_ORDER: readonly number[] = [0, 4, 1, 5, 2, 3];
