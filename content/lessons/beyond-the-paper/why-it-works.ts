import { leastAhead, leastBranches, leastValues, lowerBoundAt } from '#core/bends/linear';
import { M2, PAPER_TREE as tree } from '#core/examples/paper';
import { pathMarks, valueMarks } from '#core/scene/marks';
import type { Mark } from '#core/scene/scene';
import { italic, namesIn, plainText, say, stress, type Sentence } from '#core/scene/sentence';
import type { Frame } from '#core/scene/storyline';
import { treeScene } from '#core/scene/tree-scene';
import { verticesOf, type Vertex } from '#core/tree/tree';
import { pathNamed, rootAt } from '#core/tree/walk';

const least = leastValues(tree);
const name = namesIn(tree);
const largestAt = (v: Vertex): Vertex => leastBranches(tree, least, v)[0].neighbour;
const [, z] = verticesOf(tree).filter((v) => largestAt(largestAt(v)) === v);
const middle = [z, largestAt(z)];
const { order, parent } = rootAt(tree, z);

function frameOf(claim: Sentence, reason: Sentence, marks: readonly Mark[], witness?: Vertex): Frame {
  return {
    scene: treeScene(tree, M2, {
      marks,
      vertex: (v) => ({ ringed: middle.includes(v), tone: v === witness ? 'witness' : 'ink' }),
      summary: plainText(claim),
    }),
    sentence: say`${stress(witness === undefined ? 'focus' : 'witness', claim)} ${reason}`,
  };
}

function pathFrame(ends: string, claim: (v: Vertex) => Sentence, reason: (values: number[]) => Sentence): Frame {
  const path = pathNamed(tree, ends[0], ends[1]);
  const [nearest] = order.filter((v) => path.includes(v));
  const branches = leastBranches(tree, least, nearest);
  const bound = say`${italic('L')}(${name(nearest)}) = ${lowerBoundAt(tree, least, nearest)}`;
  const marks = [...pathMarks(M2, path, 'picked'), ...valueMarks(nearest, branches, 'witness')];
  return frameOf(claim(nearest), say`${reason(branches.map(({ value }) => value))} ${bound}.`, marks, nearest);
}

/** The proof that lining up is optimal, on a model of the paper's tree that is lined up everywhere. */
export const WHY_IT_WORKS: readonly Frame[] = [
  frameOf(
    say`Each vertex points to a largest branch.`,
    say`Follow the arrows. A tree has no cycle, so you end at two that point at each other: ${name(middle[0])} and ${name(middle[1])}.`,
    verticesOf(tree).map((v) => ({ kind: 'value', vertex: v, toward: largestAt(v), text: '', arrow: true })),
  ),
  frameOf(
    say`Away from that edge, the drawing meets every least value.`,
    say`You enter each vertex by a largest branch, so the next largest lies straight on.`,
    [[middle[1], z], ...order.slice(1).map((v) => [parent[v], v])].map(([p, v]) => ({
      kind: 'value',
      vertex: p,
      toward: v,
      text: String(leastAhead(tree, least, p, v)),
      arrow: true,
    })),
  ),
  pathFrame(
    'ef',
    (v) => say`Take a path through ${name(v)}, an end of that edge.`,
    ([f1, f2, f3]) =>
      say`It has at most ${f1} + ${f2} bends if it joins the facing pair, and otherwise at most ${f1} + ${f3} + 1. The larger is`,
  ),
  pathFrame(
    'lm',
    (v) => say`Any other path has a vertex nearest to ${name(z)}, here ${name(v)}.`,
    ([, f2, f3]) => say`It skips a largest branch, so it has at most ${f2} + ${f3} + 1 bends: no more than`,
  ),
];
