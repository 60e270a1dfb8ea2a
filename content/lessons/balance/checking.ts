import { boxOf, type Box } from '#core/entries/drawings';
import { frameAround, namesIn, say, stress, titleOf, treeScene } from '#core/entries/scenes';
import { checkBalance, type Frame } from '#core/entries/stories';
import type { DrawnTree, Vertex } from '#core/entries/trees';

/** A drawing whose vertices can be checked, and the verdict on v if one is given. */
export function checking(
  { tree, drawing }: DrawnTree,
  v?: Vertex,
  frame: Box = frameAround(boxOf(drawing), 7.3, 5.3),
): Frame {
  const check = v === undefined ? undefined : { name: namesIn(tree)(v), ...checkBalance(tree, drawing, v) };
  const scene = treeScene(tree, drawing, {
    marks: check?.marks,
    frame,
    vertex: (u) => ({ action: `Check ${titleOf(tree, u)}`, ...(u === v && { tone: 'focus', ringed: true }) }),
  });
  if (!check) return { scene, sentence: say`Which vertices are not balanced?` };
  const verdict = check.balanced
    ? stress('fresh', say`${check.name} is balanced.`)
    : stress('bend', say`${check.name} is not balanced.`);
  return { scene, sentence: say`${verdict} ${check.reason}` };
}
