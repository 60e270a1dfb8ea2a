import { neighbourAt, opposite, slotOf, SLOTS } from '#core/bends/model';
import type { AddStep, BalanceStep, Choices, Trace } from '#core/bends/trace';
import { runAlgorithm } from '#core/bends/tracing';
import { NONE, type Tree } from '#core/tree/tree';
import { Board } from './board';
import { blankDrawing, boxOf, copyDrawing, type Box, type Drawing, type Heading } from './drawing';
import { sprout } from './sprout';
import { swing, turningsTo } from './swing';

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
    (heading) =>
      neighbourAt(model, parent, heading) === NONE && neighbourAt(model, parent, opposite(heading)) === facing,
  );
  return wished !== undefined && possible.includes(wished) ? [wished] : possible;
}

function swingFor(board: Board, { vertex, values, exchanged: [moved] }: BalanceStep): Board {
  const kept = values[0].neighbour === moved ? values[1].neighbour : values[0].neighbour;
  return swing(
    board,
    vertex,
    turningsTo(board.model, vertex, slotOf(board.model, vertex, moved), opposite(slotOf(board.model, vertex, kept))),
  );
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
      if (shown.x[v] !== board.x[v] || shown.y[v] !== board.y[v]) {
        shown.x[v] = board.x[v];
        shown.y[v] = board.y[v];
        moves.push(v, board.x[v], board.y[v]);
      }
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
    for (let i = 0; i < moved.length; i += 3) {
      drawing.x[moved[i]] = moved[i + 1];
      drawing.y[moved[i]] = moved[i + 2];
    }
  }
  return drawing;
}

/** A tree with all that decides how its replay looks. */
export interface Setup {
  readonly tree: Tree;
  readonly choices?: Partial<Choices>;
  /** Which way each addition should point, where its slot leaves a choice of side. */
  readonly headings?: readonly (Heading | undefined)[];
}

/** Algorithm 1 on one tree, with coordinates for every step. Plain data, so a worker can hand it over. */
export interface Run {
  readonly tree: Tree;
  readonly trace: Trace;
  readonly layout: ReplayLayout;
}

export function makeRun({ tree, choices, headings }: Setup, onProgress?: (done: number) => void): Run {
  const trace = runAlgorithm(tree, choices, (done) => onProgress?.(done / 4));
  return { tree, trace, layout: layOutReplay(trace, headings, (done) => onProgress?.((1 + 3 * done) / 4)) };
}
