import { familyFromEnds, gridPathsFromCorners } from '#core/entries/graphs';
import { comparisonPlates, gridLayout, hostLayout, placesFrom, type Comparison } from '#core/entries/path-pictures';
import { LAYERS, MEETINGS, MODELS } from './comparisons';
import { BOARD, GRID_SOLVED, PUZZLE_HOST, TREE_SOLVED } from './cycles';

const places = placesFrom('0,0 1.5,0 1.5,1.5 0,1.5');
const family = familyFromEnds(PUZZLE_HOST.tree, 'f-d c-g g-a a-f');
const onTree: Comparison = {
  layout: hostLayout({ ...PUZZLE_HOST, family }),
  kind: 'EPT',
  places,
  sentence: TREE_SOLVED,
};
const onGrid: Comparison = {
  layout: gridLayout(gridPathsFromCorners('11-41 41-21-20 20-23 23-21-01'), BOARD),
  kind: 'EPG',
  places,
  sentence: GRID_SOLVED,
};

export const PLATES = {
  meetings: comparisonPlates(MEETINGS),
  onTree: comparisonPlates([onTree]),
  layers: comparisonPlates(LAYERS.slice(0, 2)),
  onGrid: comparisonPlates([onGrid]),
  models: comparisonPlates(MODELS),
};
