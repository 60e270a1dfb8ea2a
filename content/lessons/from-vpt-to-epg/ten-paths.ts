import { placesFrom, transformationStory, type TransformationStory } from '#core/entries/path-pictures';
import { TEN_PATHS } from '#core/entries/trees';

/** No two edges of the graph cross in these places. */
export function tenPaths(): TransformationStory {
  return transformationStory(
    TEN_PATHS,
    placesFrom('0,1.2 1.2,1.2 2.05,0 2.05,2.4 2.9,1.2 4.1,1.2 4.5,2.4 5.1,0.1 5.8,1.2 5.8,2.4'),
  );
}
