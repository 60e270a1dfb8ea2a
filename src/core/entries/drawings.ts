// Models with coordinates, and the ways to make and to change them.
export { boardOf } from '#core/grid/board';
export { closeGaps } from '#core/grid/close-gaps';
export {
  aheadIn,
  areaOf,
  bendsIn,
  blankDrawing,
  boxAround,
  boxOf,
  copyDrawing,
  drawingFromRows,
  HEADING_NAMES,
  headingOf,
  joinBoxes,
  lengthOf,
  modelOfDrawing,
  padBox,
  pointOf,
  STEP_X,
  STEP_Y,
  worstFrom,
  type Box,
  type Drawing,
  type Heading,
  type Point,
} from '#core/grid/drawing';
export { joined, LONE_VERTEX, stalkClearOfBox, unfold, type Outline } from '#core/grid/outline';
export { packModel, packOptimal } from '#core/grid/pack';
export { afterSwing, balancedAt, swingIntoLine, unbalancedIn, type Swing } from '#core/grid/rearrange';
export { takeUpSlack } from '#core/grid/relax';
export { makeRun, type Run } from '#core/grid/run';
export { sprout } from '#core/grid/sprout';
