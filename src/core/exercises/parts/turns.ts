import { straightOn } from '#core/bends/model';
import { demand, isSameClaim, readList } from '#core/exercises/claim';
import type { Action } from '#core/exercises/problem';
import { boxOf, modelOfDrawing, padBox, type Drawing } from '#core/grid/drawing';
import { afterSwing, nextPairing, type Swing } from '#core/grid/rearrange';
import { swingable } from '#core/scene/grip';
import type { Scene } from '#core/scene/scene';
import { frameAround, treeScene, type TreeLook } from '#core/scene/tree-scene';
import { verticesOf, type Tree, type Vertex } from '#core/tree/tree';
import { straightLinesIn } from './straight-lines';

/** One move at a vertex: the reader's swings there in a row, or for a solution so many steps to the next pairing. */
export type Turn =
  { readonly vertex: Vertex; readonly picks: number } | { readonly vertex: Vertex; readonly swings: readonly Swing[] };

export function actOnTurns(turns: readonly Turn[], action: Action): readonly Turn[] {
  if (action.kind === 'field') return turns.slice(0, -1);
  if (action.kind !== 'swing') return turns;
  const last = turns.at(-1);
  const { swing } = action;
  if (last?.vertex !== swing.pivot || !('swings' in last)) return [...turns, { vertex: swing.pivot, swings: [swing] }];
  return turns.with(-1, { ...last, swings: [...last.swings, swing] });
}

export function afterTurn(tree: Tree, drawing: Drawing, turn: Turn): Drawing {
  if ('swings' in turn) return turn.swings.reduce((before, swing) => afterSwing(tree, before, swing), drawing);
  for (let pick = 0; pick < turn.picks; pick++) drawing = nextPairing(tree, drawing, turn.vertex);
  return drawing;
}

/** Whether the same neighbours of v face each other in both drawings. A move like that costs the reader nothing. */
export function keepsPairing(tree: Tree, before: Drawing, after: Drawing, v: Vertex): boolean {
  return isSameClaim(straightLinesIn(tree, before, [v]), straightLinesIn(tree, after, [v]));
}

export function afterTurns(tree: Tree, drawing: Drawing, turns: readonly Turn[]): Drawing {
  return turns.reduce((before, turn) => afterTurn(tree, before, turn), drawing);
}

/** The move that makes two neighbours, which now meet at a corner, face each other. */
export function turnThatLinesUp(tree: Tree, drawing: Drawing, vertex: Vertex, [a, b]: readonly Vertex[]): Turn {
  const once = modelOfDrawing(tree, nextPairing(tree, drawing, vertex));
  return { vertex, picks: straightOn(once, a, vertex) === b ? 1 : 2 };
}

/** A vertex of degree 3 or 4 has three pairings, and one of degree 2 has two. */
const MOST_PAIRINGS = 3;

/** The move that gives a vertex the straight lines that are claimed for it, and the drawing after that move. */
export function turnToLines(
  tree: Tree,
  drawing: Drawing,
  vertex: Vertex,
  lines: unknown,
): { turn: Turn; after: Drawing } {
  let after = drawing;
  let picks = 0;
  while (!isSameClaim(straightLinesIn(tree, after, [vertex]), lines)) {
    picks++;
    demand(picks < MOST_PAIRINGS);
    after = nextPairing(tree, after, vertex);
  }
  return { turn: { vertex, picks }, after };
}

/** The moves that give a whole drawing the straight lines that are claimed for it. */
export function turnsToLines(tree: Tree, start: Drawing, claim: unknown): Turn[] {
  const lines = readList(claim, tree.edges.length).map((line) => readList(line, 3));
  const linesAtStart = straightLinesIn(tree, start);
  const turns: Turn[] = [];
  let drawing = start;
  for (const vertex of verticesOf(tree)) {
    const isHere = (line: readonly unknown[]): boolean => line[1] === vertex;
    if (isSameClaim(lines.filter(isHere), linesAtStart.filter(isHere))) continue;
    const { turn, after } = turnToLines(tree, drawing, vertex, lines.filter(isHere));
    turns.push(turn);
    drawing = after;
  }
  demand(isSameClaim(straightLinesIn(tree, drawing), lines));
  return turns;
}

/** The drawing with every branch ready to be swung, and room round it to swing into. */
export function turnableScene(tree: Tree, drawing: Drawing, look: TreeLook = {}): Scene {
  const handle = swingable(tree);
  return treeScene(tree, drawing, {
    ...look,
    frame: frameAround(padBox(boxOf(drawing), 0, 0.1), 7, 5),
    vertex: (v) => ({ ...handle(v), ...look.vertex?.(v) }),
  });
}
