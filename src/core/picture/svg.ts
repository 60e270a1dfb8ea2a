import type { Box } from '#core/grid/drawing';
import type { Scene } from '#core/scene/scene';
import { element, rounded } from './markup';
import { UNIT, type Pen } from './pen';
import { LAYERS, positionsOf, shapesOf, transformOf, type Shape } from './shapes';

// Past this many lines the grid is a grey smear.
const MOST_GRID_LINES = 90;
const PIECE_LENGTH = 200;

export function viewBoxOf({ left, top, right, bottom }: Box): string {
  return [left, top, right - left, bottom - top].map((n) => rounded(n * UNIT)).join(' ');
}

/** Grid lines that reach `spill` steps past the frame, to fill a window of another shape. */
export function gridPath(frame: Box, spill: number): string {
  if (Math.max(frame.right - frame.left, frame.bottom - frame.top) > MOST_GRID_LINES) return '';
  const [left, top, right, bottom] = [
    frame.left - spill,
    frame.top - spill,
    frame.right + spill,
    frame.bottom + spill,
  ].map((n) => Math.round(n * UNIT));
  let path = '';
  for (let x = Math.ceil(left / UNIT) * UNIT; x <= right; x += UNIT) path += `M${x} ${top}V${bottom}`;
  for (let y = Math.ceil(top / UNIT) * UNIT; y <= bottom; y += UNIT) path += `M${left} ${y}H${right}`;
  return path;
}

/** One group for each layer, back to front. It comes in pieces, so that a large drawing is never in memory whole. */
export function* layersMarkup(scene: Scene, pen: Pen): Generator<string> {
  const positions = positionsOf(scene);
  const shapes = shapesOf(scene, pen);
  let shape: Shape | undefined = shapes.next().value;
  for (const layer of LAYERS) {
    const piece = [`<g class="${layer}-layer">`];
    for (; shape?.layer === layer; shape = shapes.next().value) {
      piece.push(element('g', { ...shape.attributes, transform: transformOf(shape, positions) }, shape.markup));
      if (piece.length === PIECE_LENGTH) yield piece.splice(0).join('');
    }
    yield `${piece.join('')}</g>`;
  }
}
