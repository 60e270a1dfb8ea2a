import type { Point } from '#core/grid/drawing';

/** Two discs touch at 0.48 grid steps. */
const CLEARANCE = 0.5;
const MOST_ROUNDS = 200;

/** The pairs within `reach` of each other, the first of each being a moving vertex. `reach` is at most 1.5. */
export function closePairs(
  positions: ReadonlyMap<number, Point>,
  moving: ReadonlySet<number>,
  reach: number,
  most = Infinity,
): [number, number][] {
  const cellOf = (x: number, y: number): number => Math.floor(x / 1.5) * 65_536 + Math.floor(y / 1.5);
  const cells = new Map<number, number[]>();
  positions.forEach(({ x, y }, id) => id >= 0 && (cells.get(cellOf(x, y))?.push(id) ?? cells.set(cellOf(x, y), [id])));
  const pairs: [number, number][] = [];
  for (const id of moving) {
    const point = positions.get(id);
    for (let i = 0; point && id >= 0 && i < 9; i++) {
      for (const other of cells.get(cellOf(point.x, point.y) + ((i % 3) - 1) * 65_536 + Math.floor(i / 3) - 1) ?? []) {
        const { x, y } = positions.get(other) as Point;
        if (other === id || (other < id && moving.has(other)) || Math.hypot(x - point.x, y - point.y) >= reach)
          continue;
        if (pairs.push([id, other]) >= most) return pairs;
      }
    }
  }
  return pairs;
}

/** Nudges moving vertices until none overlaps another. It is for branches so entangled that no room can be made. */
export function stepAside(positions: Map<number, Point>, moving: ReadonlySet<number>): void {
  if (closePairs(positions, moving, CLEARANCE, 1).length === 0) return;
  const points = new Map<number, { x: number; y: number }>();
  const pointOf = (id: number): { x: number; y: number } => {
    if (!points.has(id)) points.set(id, { x: (positions.get(id) as Point).x, y: (positions.get(id) as Point).y });
    return points.get(id) as Point;
  };
  const pairs = closePairs(positions, moving, 1.5).map(([a, b]) => ({
    a: pointOf(a),
    b: pointOf(b),
    share: moving.has(b) ? 0.5 : 1,
  }));
  for (let round = 0, isCrowded = true; isCrowded && round < MOST_ROUNDS; round++) {
    isCrowded = false;
    for (const { a, b, share } of pairs) {
      if ((a.x - b.x) ** 2 + (a.y - b.y) ** 2 >= (CLEARANCE - 0.01) ** 2) continue;
      // Slightly askew, or two that meet head on would push each other along the line and never pass.
      const dx = a.x - b.x + 0.02;
      const dy = a.y - b.y + 0.03;
      const push = (CLEARANCE - Math.hypot(a.x - b.x, a.y - b.y)) / Math.hypot(dx, dy);
      a.x = a.x + dx * push * share;
      a.y = a.y + dy * push * share;
      b.x = b.x - dx * push * (1 - share);
      b.y = b.y - dy * push * (1 - share);
      isCrowded = true;
    }
  }
  points.forEach((point, id) => moving.has(id) && positions.set(id, point));
}
