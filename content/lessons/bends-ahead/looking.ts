import { aheadIn, drawingFromRows } from '#core/entries/drawings';
import { counted, lookingAlong, namesIn, say, stress } from '#core/entries/scenes';
import { aheadMarks, type Frame } from '#core/entries/stories';
import { isLeaf, treeFromChains, vertexNamed, type DrawnTree, type Edge } from '#core/entries/trees';

const lanes = treeFromChains('a-b-c-d-e-f-g-h c-i d-j-k-l d-m e-n');

/** From c towards d, the longest way on is not the worst, and there are bends behind that do not count. */
export const LANES: DrawnTree = {
  tree: lanes,
  drawing: drawingFromRows(lanes, [
    '. . . . l . .', //
    'a . . j k . h',
    'b c . d e f g',
    '. i . m n . .',
  ]),
};

export const FIRST_LOOK: Edge = [vertexNamed(lanes, 'c'), vertexNamed(lanes, 'd')];

/** The view along an edge: first as a question, and then with a path that has the most bends. */
export function lookAlong({ tree, drawing }: DrawnTree, [p, v]: Edge, isRevealed: boolean): Frame {
  const name = namesIn(tree);
  const scene = lookingAlong(tree, drawing, [p, v], {
    marks: isRevealed ? aheadMarks(tree, drawing, p, v) : [{ kind: 'arrow', from: p, to: v }],
    summary: `Looking from ${tree.labels[p]} towards ${tree.labels[v]}.`,
    vertex: (u) => (u === p ? { tone: 'picked', ringed: true } : {}),
    edge: (a, b) => ({ action: `Look along the edge ${tree.labels[a]} ${tree.labels[b]}` }),
  });
  const way = say`From ${stress('picked', name(p))} towards ${name(v)}`;
  if (!isRevealed) return { scene, sentence: say`${way}: what is the most bends that a path can have?` };

  const most = stress('focus', `${counted(aheadIn(tree, drawing, p, v), 'bend')} ahead`);
  const why = isLeaf(tree, v) ? 'The edge ends at a leaf.' : 'No path that starts this way has more.';
  return { scene, sentence: say`${way}: ${most}. ${why}` };
}
