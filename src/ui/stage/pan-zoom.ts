import type { Box, Point } from '#core/grid/drawing';
import { UNIT } from '#core/picture/pen';

const NARROWEST_VIEW = 2.5;
export const DRAG_THRESHOLD = 5;

/** The view magnified by `factor` about a point, or undefined once it is back out to the whole frame. */
export function zoomed(view: Box, frame: Box, factor: number, about?: Point): Box | undefined {
  const width = view.right - view.left;
  const scale = Math.max(1 / factor, NARROWEST_VIEW / Math.max(width, view.bottom - view.top));
  if (width * scale >= frame.right - frame.left - 1e-6) return undefined;
  const { x, y } = about ?? { x: (view.left + view.right) / 2, y: (view.top + view.bottom) / 2 };
  return {
    left: x + (view.left - x) * scale,
    right: x + (view.right - x) * scale,
    top: y + (view.top - y) * scale,
    bottom: y + (view.bottom - y) * scale,
  };
}

export function panned({ left, top, right, bottom }: Box, dx: number, dy: number): Box {
  return { left: left + dx, right: right + dx, top: top + dy, bottom: bottom + dy };
}

export interface PanZoom {
  zoom(factor: number, about: Point): void;
  pan(dx: number, dy: number): void;
}

/** Where a point of the window lies on the grid. */
export function gridPointAt(svg: SVGSVGElement, { x, y }: Point): Point {
  const point = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()?.inverse());
  return { x: point.x / UNIT, y: point.y / UNIT };
}

/** Drag to pan; pinch, or Ctrl and the wheel, to zoom. A plain wheel still scrolls the page. */
export function listenForPanZoom(svg: SVGSVGElement, view: PanZoom): void {
  const pointers = new Map<number, Point>();
  let travelled = 0;
  const onGrid = (point: Point): Point => gridPointAt(svg, point);

  svg.addEventListener(
    'wheel',
    (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      view.zoom(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 100), onGrid(event));
    },
    { passive: false },
  );
  svg.addEventListener('pointerdown', ({ pointerId, x, y, target }) => {
    // Dragging a vertex that swings is no pan.
    if (!(target as Element).closest('.swings')) pointers.set(pointerId, { x, y });
    travelled = 0;
  });
  svg.addEventListener('pointermove', ({ pointerId, x, y }) => {
    const last = pointers.get(pointerId);
    if (!last) return;
    pointers.set(pointerId, { x, y });
    travelled += Math.hypot(x - last.x, y - last.y);
    if (travelled < DRAG_THRESHOLD) return;
    const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
    const from = onGrid(last);
    const to = onGrid({ x, y });
    if (other)
      view.zoom(Math.hypot(x - other.x, y - other.y) / Math.hypot(last.x - other.x, last.y - other.y), onGrid(other));
    else view.pan(from.x - to.x, from.y - to.y);
  });
  for (const type of ['pointerup', 'pointercancel', 'pointerleave'] as const)
    svg.addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
  // The end of a drag is no pick.
  svg.addEventListener(
    'click',
    (event) => event.detail > 0 && travelled >= DRAG_THRESHOLD && event.stopImmediatePropagation(),
    true,
  );
}
