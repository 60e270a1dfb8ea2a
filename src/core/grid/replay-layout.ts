import { opposite, slotOf, SLOTS } from '#core/bends/model';
import type { AddStep, BalanceStep, Trace } from '#core/bends/trace';
import { NONE } from '#core/tree/tree';
import { Board } from './board';
import { blankDrawing, boxOf, copyDrawing, type Box, type Drawing, type Heading } from './drawing';
import { sprout } from './sprout';
import { swing } from './swing';

/** The drawings of a whole run, kept as what moves at each step. */
export interface ReplayLayout {
  /** For each step after the first vertex: vertex, x, y for every vertex that appears or moves. */
  readonly moves: readonly Int32Array[];
  /** The whole drawing at every KEYFRAME_GAP-th step, so that a seek never starts far back. */
  readonly keyframes: readonly Drawing[];
  /** The bounding box at each step, step 0 included. */
  readonly boxes: readonly Box[];
}

const KEYFRAME_GAP = 128;

function headingsFor({ model }: Board, { parent, facing }: AddStep, wished: Heading | undefined): Heading[] {
  const possible = SLOTS.filter(
    (heading) => model[4 * parent + heading] === NONE && model[4 * parent + opposite(heading)] === facing,
  );
  return wished !== undefined && possible.includes(wished) ? [wished] : possible;
}

function swingFor(board: Board, { vertex, values, exchanged: [moved] }: BalanceStep): Board {
  const kept = values[0].neighbour === moved ? values[1].neighbour : values[0].neighbour;
  return swing(board, vertex, slotOf(board.model, vertex, moved), opposite(slotOf(board.model, vertex, kept)));
}

/** Coordinates for every step. A corner can go to either side: `headings` may say which, for each addition in turn. */
export function layOutReplay(
  trace: Trace,
  headings: readonly (Heading | undefined)[] = [],
  onProgress?: (done: number) => void,
): ReplayLayout {
  let board = new Board(trace.additions.length);
  board.put(trace.additions[0].vertex, 0, 0);
  const shown = blankDrawing(trace.additions.length);
  const layout = { moves: [] as Int32Array[], keyframes: [copyDrawing(shown)], boxes: [boxOf(board, board.placed)] };

  for (const step of trace.steps) {
    if (step.kind === 'add')
      sprout(board, step.vertex, step.parent, headingsFor(board, step, headings[board.placed.size - 1]));
    else board = swingFor(board, step);

    const moves: number[] = [];
    for (const v of board.placed) {
      if (shown.x[v] !== board.x[v] || shown.y[v] !== board.y[v])
        moves.push(v, (shown.x[v] = board.x[v]), (shown.y[v] = board.y[v]));
    }
    if (layout.moves.push(Int32Array.from(moves)) % KEYFRAME_GAP === 0) layout.keyframes.push(copyDrawing(shown));
    layout.boxes.push(boxOf(board, board.placed));
    onProgress?.((layout.moves.length / trace.steps.length) ** 2);
  }
  return layout;
}

/** The drawing after `step` steps. Vertices not yet added lie at the origin. */
export function drawingAt({ moves, keyframes }: ReplayLayout, step: number): Drawing {
  const keyframe = Math.floor(step / KEYFRAME_GAP);
  const drawing = copyDrawing(keyframes[keyframe]);
  for (const moved of moves.slice(keyframe * KEYFRAME_GAP, step)) {
    for (let i = 0; i < moved.length; i += 3) [drawing.x[moved[i]], drawing.y[moved[i]]] = [moved[i + 1], moved[i + 2]];
  }
  return drawing;
}
