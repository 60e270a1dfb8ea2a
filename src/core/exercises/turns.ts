import { straightOn } from '#core/bends/model';
import { boxOf, modelOfDrawing, padBox, type Drawing } from '#core/grid/drawing';
import { afterSwing, nextPairing, type Swing } from '#core/grid/rearrange';
import { swingable } from '#core/scene/by-hand';
import type { Scene } from '#core/scene/scene';
import { frameAround, treeScene, type TreeLook } from '#core/scene/tree-scene';
import type { Tree, Vertex } from '#core/tree/tree';
import type { Action } from './problem';

/** One move at a vertex: the reader's swings there in a row, or for a solution so many steps to the next pairing. */
export type Turn =
  { readonly vertex: Vertex; readonly picks: number } | { readonly vertex: Vertex; readonly swings: readonly Swing[] };

export function actOnTurns(turns: readonly Turn[], action: Action): readonly Turn[] {
  if (action.kind === 'field') return turns.slice(0, -1);
  if (action.kind !== 'swing') return turns;
  const [last, { swing }] = [turns.at(-1), action];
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
  const [was, now] = [before, after].map((drawing) => modelOfDrawing(tree, drawing));
  return tree.neighbours[v].every((u) => straightOn(was, u, v) === straightOn(now, u, v));
}

export function afterTurns(tree: Tree, drawing: Drawing, turns: readonly Turn[]): Drawing {
  return turns.reduce((before, turn) => afterTurn(tree, before, turn), drawing);
}

/** The move that makes two neighbours, which now meet at a corner, face each other. */
export function turnThatLinesUp(tree: Tree, drawing: Drawing, vertex: Vertex, [a, b]: readonly Vertex[]): Turn {
  const once = modelOfDrawing(tree, nextPairing(tree, drawing, vertex));
  return { vertex, picks: straightOn(once, a, vertex) === b ? 1 : 2 };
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
