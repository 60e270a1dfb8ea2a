import { neighbourAt, opposite } from '#core/bends/model';
import { NONE, type Vertex } from '#core/tree/tree';
import type { Board } from './board';
import { lengthOf, STEP_X, STEP_Y, type Drawing, type Heading } from './drawing';
import { pushedWith } from './push';

// Larger groups seldom turn out to be movable, and looking for them would cost more than all the rest.
const MOST_GROUP = 60;

/** Lets vertices that were pushed aside slide back towards where they were, as far as the landed branches allow. */
export function slideBack(board: Board, before: Drawing, swung: ReadonlySet<Vertex>): void {
  const astray = (v: Vertex, heading: Heading): boolean =>
    (before.x[v] - board.x[v]) * STEP_X[heading] + (before.y[v] - board.y[v]) * STEP_Y[heading] > 0;
  for (let moved = true; moved;) {
    moved = false;
    for (const v of board.placed) {
      for (let heading = 0; heading < 4 && !swung.has(v); heading++) {
        const group = astray(v, heading) ? pushedWith(board, v, heading, MOST_GROUP) : undefined;
        if (!group?.every((u) => swung.has(u) || astray(u, heading))) continue;
        board.shift(group, heading);
        moved = true;
      }
    }
  }
}

/** Shortens the long edges of the given vertices wherever no other vertex has to move for it. */
export function takeUpSlack(board: Board, movable: ReadonlySet<Vertex>): void {
  for (let moved = true; moved;) {
    moved = false;
    for (const v of movable) {
      for (let heading = 0; heading < 4; heading++) {
        const u = neighbourAt(board.model, v, heading);
        if (u === NONE || lengthOf(board, v, u) === 1) continue;
        const group = pulledWith(board, v, u, heading, movable);
        if (!group) continue;
        board.shift(group, heading);
        moved = true;
      }
    }
  }
}

/** All that must move with v for its edge to u to get shorter and no other edge longer. */
function pulledWith(
  board: Board,
  v: Vertex,
  u: Vertex,
  heading: Heading,
  movable: ReadonlySet<Vertex>,
): Vertex[] | undefined {
  const group = new Set(pushedWith(board, v, heading, MOST_GROUP));
  if (group.size === 0) return undefined;
  for (const w of group) {
    const behind = neighbourAt(board.model, w, opposite(heading));
    if (behind === NONE || group.has(behind)) continue;
    const more = pushedWith(board, behind, heading, MOST_GROUP);
    if (!more || group.size > MOST_GROUP) return undefined;
    for (const z of more) group.add(z);
  }
  return !group.has(u) && [...group].every((w) => movable.has(w)) ? [...group] : undefined;
}
