import { neighbourAt, opposite, sideways } from '#core/bends/model';
import { NONE, type Vertex } from '#core/tree/tree';
import type { Board } from './board';
import { lengthOf, STEP_X, STEP_Y, type Heading } from './drawing';

/**
 * All that must move when `first` moves one step: its straight line across the heading, whatever that line would
 * run into, and so on. Lines that overlap keep their order, so no crossing can appear. Gives up past `most` vertices.
 */
export function pushedWith(board: Board, first: Vertex, heading: Heading, most = Infinity): Vertex[] | undefined {
  const pushed = new Set([first]);
  const stepX = STEP_X[heading];
  const stepY = STEP_Y[heading];
  for (const v of pushed) {
    if (pushed.size > most) return undefined;
    // Along a long edge of its own a vertex slides freely.
    const onward = neighbourAt(board.model, v, heading);
    if (onward === NONE || lengthOf(board, v, onward) === 1) pushed.add(board.beside(v, heading));
    for (const across of sideways(heading)) {
      const u = neighbourAt(board.model, v, across);
      if (u === NONE) continue;
      pushed.add(u);
      if (u < v) continue;
      for (let step = lengthOf(board, v, u) - 1; step > 0; step--) {
        pushed.add(board.at(board.x[v] + step * STEP_X[across] + stepX, board.y[v] + step * STEP_Y[across] + stepY));
      }
    }
    pushed.delete(NONE);
  }
  return [...pushed];
}

export interface Push {
  readonly vertices: readonly Vertex[];
  readonly heading: Heading;
}

/** The ways to clear the point next to `parent`: push the obstacle on, push the parent back, or nudge the obstacle aside. */
export function pushesThatMakeRoom(board: Board, parent: Vertex, heading: Heading): Push[] {
  const obstacle = board.beside(parent, heading);
  if (obstacle === NONE) return [{ vertices: [], heading }];
  const tries: [Vertex, Heading][] = [
    [obstacle, heading],
    [parent, opposite(heading)],
  ];
  if (lengthOf(board, parent, obstacle) === 1) {
    // An edge that trails behind the obstacle would cover the point again.
    for (const aside of sideways(heading)) {
      if (neighbourAt(board.model, obstacle, opposite(aside)) === NONE) tries.push([obstacle, aside]);
    }
  }
  return tries.map(([first, way]) => ({ vertices: pushedWith(board, first, way) ?? [], heading: way }));
}
