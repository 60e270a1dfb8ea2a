import { tagOf, type Tag } from '#core/entries/path-pictures';

/** There are ten colours to tell paths apart. */
export const MOST_DRAWN = 10;

/** A path that the reader can take away. It keeps its name and colour when others go. */
export interface Tagged<Path> {
  readonly path: Path;
  readonly tag: Tag;
}

export function tagged<Path>(paths: readonly Path[]): Tagged<Path>[] {
  return paths.map((path, index) => ({ path, tag: tagOf(index) }));
}

/** The paths with one more, under the first name that is free. */
export function withPath<Path>(paths: readonly Tagged<Path>[], path: Path): Tagged<Path>[] {
  let index = 0;
  while (paths.some(({ tag }) => tag.name === tagOf(index).name)) index++;
  return [...paths, { path, tag: tagOf(index) }];
}
