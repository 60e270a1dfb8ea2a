import type { Vertex } from '#core/tree/tree';
import type { Board } from './board';
import { areaOf, boxAround, boxOf, joinBoxes, STEP_X, STEP_Y, type Heading, type Point } from './drawing';
import { pushesThatMakeRoom } from './push';

// What one more grid point of area costs, in vertices moved.
const AREA_COST = 1;

/** Adds a leaf next to its parent in the cheapest of the given headings. If one has room, nothing else moves. */
export function sprout(board: Board, v: Vertex, parent: Vertex, headings: readonly Heading[]): void {
  const options = headings.flatMap((heading) =>
    pushesThatMakeRoom(board, parent, heading).map((push) => ({ heading, push })),
  );
  const roomy = options.filter(({ push }) => push.vertices.length === 0);
  const candidates = roomy.length > 0 ? roomy : options;
  const box = candidates.length > 1 ? boxOf(board, board.placed) : undefined;

  const costs = candidates.map(({ heading, push }) => {
    if (!box) return 0;
    const stepped = (u: Vertex, way: Heading): Point => ({ x: board.x[u] + STEP_X[way], y: board.y[u] + STEP_Y[way] });
    const reach = boxAround([stepped(parent, heading), ...push.vertices.map((u) => stepped(u, push.heading))]);
    return push.vertices.length + AREA_COST * areaOf(joinBoxes([box, reach])) + crowding(board, parent, heading);
  });
  const { heading, push } = candidates[costs.indexOf(Math.min(...costs))];
  board.shift(push.vertices, push.heading);
  board.put(v, board.x[parent] + STEP_X[heading], board.y[parent] + STEP_Y[heading], parent);
}

/** How much stands in the way of the leaves that may later grow from a leaf put here. */
function crowding(board: Board, parent: Vertex, heading: Heading): number {
  let covered = 0;
  for (let along = 1; along <= 3; along++) {
    for (let across = -2; across <= 2; across++) {
      const x = board.x[parent] + along * STEP_X[heading] + across * STEP_Y[heading];
      const y = board.y[parent] + along * STEP_Y[heading] + across * STEP_X[heading];
      if (board.at(x, y) >= 0) covered++;
    }
  }
  return covered;
}
