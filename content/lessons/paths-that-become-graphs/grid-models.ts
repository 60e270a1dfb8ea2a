import type { Box } from '#core/grid/drawing';
import { gridPathsFromCorners } from '#core/paths/grid-path';

/** The piece of grid on which this lesson's paths lie. */
export const BOARD: Box = { left: 0, top: 0, right: 5, bottom: 3 };

export const WIRES = gridPathsFromCorners('01-31-30 13-11-41-43 20-22-52-51 02-32-33 50-53-33');

/** Two models of the cycle on four vertices. */
export const TWO_BENDS = gridPathsFromCorners('10-40 30-50-53-33 43-13 23-03-00-20');
export const ONE_BEND = gridPathsFromCorners('02-00-30 20-50-52 51-53-23 33-03-01');
