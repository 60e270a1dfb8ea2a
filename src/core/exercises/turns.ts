import { straightOn } from '#core/bends/model';
import { boxOf, modelOfDrawing, padBox, type Drawing } from '#core/grid/drawing';
import { nextPairing } from '#core/grid/rearrange';
import type { Scene } from '#core/scene/scene';
import { titleOf } from '#core/scene/sentence';
import { frameAround, treeScene, type TreeLook } from '#core/scene/tree-scene';
import { isLeaf, type Tree, type Vertex } from '#core/tree/tree';
import type { Action } from './problem';

/** One move of the reader's: a vertex picked so many times in a row, each pick giving its next pairing. */
export interface Turn {
  readonly vertex: Vertex;
  readonly picks: number;
}

/** Picks that bring a vertex round to where it began cancel out, so trying a vertex costs nothing. */
export function actOnTurns(tree: Tree, turns: readonly Turn[], action: Action): readonly Turn[] {
  if (action.kind === 'field') return turns.slice(0, -1);
  if (action.kind !== 'vertex' || isLeaf(tree, action.id)) return turns;
  const last = turns.at(-1);
  if (last?.vertex !== action.id) return [...turns, { vertex: action.id, picks: 1 }];
  const pairings = Math.min(3, tree.neighbours[last.vertex].length);
  return last.picks + 1 === pairings ? turns.slice(0, -1) : turns.with(-1, { ...last, picks: last.picks + 1 });
}

export function afterTurn(tree: Tree, drawing: Drawing, { vertex, picks }: Turn): Drawing {
  for (let pick = 0; pick < picks; pick++) drawing = nextPairing(tree, drawing, vertex);
  return drawing;
}

export function afterTurns(tree: Tree, drawing: Drawing, turns: readonly Turn[]): Drawing {
  return turns.reduce((before, turn) => afterTurn(tree, before, turn), drawing);
}

/** The move that makes two neighbours, which now meet at a corner, face each other. */
export function turnThatLinesUp(tree: Tree, drawing: Drawing, vertex: Vertex, [a, b]: readonly Vertex[]): Turn {
  const once = modelOfDrawing(tree, nextPairing(tree, drawing, vertex));
  return { vertex, picks: straightOn(once, a, vertex) === b ? 1 : 2 };
}

/** The drawing with every inner vertex a button, and room round it for branches to swing into. */
export function turnableScene(tree: Tree, drawing: Drawing, look: TreeLook = {}): Scene {
  return treeScene(tree, drawing, {
    ...look,
    frame: frameAround(padBox(boxOf(drawing), 0, 0.1), 7, 5),
    vertex: (v) => ({
      action: isLeaf(tree, v) ? undefined : `Turn the branches at ${titleOf(tree, v)}`,
      ...look.vertex?.(v),
    }),
  });
}
