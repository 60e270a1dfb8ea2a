import { leastBranches, leastValues } from '#core/bends/linear';
import { H_TREE as tree } from '#core/examples/small';
import { drawingFromRows, type Drawing } from '#core/grid/drawing';
import { pathMarks, valueMarks } from '#core/scene/marks';
import type { Mark, Scene } from '#core/scene/scene';
import { namesIn, say, stress } from '#core/scene/sentence';
import type { ListedFrame } from '#core/scene/storyline';
import { frameAround, treeScene } from '#core/scene/tree-scene';
import { vertexNamed, verticesOf, type Vertex } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';

/** Why no single critical pair accounts for the two bends of the H. */
export function theH(): ListedFrame[] {
  const [u, v, b, c, d] = [...'uvbcd'].map((label) => vertexNamed(tree, label));
  const name = namesIn(tree);
  const least = leastValues(tree);
  const first = drawingFromRows(tree, ['. . b', '.', 'a . u . v . c', '. . . . d']);
  const turned = drawingFromRows(tree, ['. . b . c', '.', 'a . u . v . d']);
  const frame = frameAround({ left: 0, top: 0, right: 6, bottom: 3 });
  const draw = (drawing: Drawing, marks: readonly Mark[], summary: string): Scene =>
    treeScene(tree, drawing, { frame, marks, summary });
  const from = (drawing: Drawing, leaf: Vertex, tone: 'focus' | 'worst'): Scene =>
    draw(
      drawing,
      [{ kind: 'arrow', from: leaf, to: v, tone: 'picked' }, ...pathMarks(drawing, pathBetween(tree, leaf, b), tone)],
      `The path from ${tree.labels[leaf]} to b is marked.`,
    );
  const leastAt = (w: Vertex, toward?: Vertex): Mark[] =>
    valueMarks(
      w,
      leastBranches(tree, least, w).filter(({ neighbour }) => neighbour === (toward ?? neighbour)),
      'witness',
    ).map((mark) => ({ ...mark, arrow: true }));

  return [
    {
      scene: from(first, d, 'worst'),
      sentence: say`This drawing is balanced, and its worst path has 2 bends. The paper’s argument needs the pair (${name(d)}, ${name(v)}) at its end to be critical.`,
    },
    {
      scene: from(turned, d, 'focus'),
      sentence: say`${stress('bend', 'It is not.')} Let ${name(d)} face ${name(u)}, and only 1 bend lies ahead of it.`,
    },
    {
      scene: from(turned, c, 'worst'),
      sentence: say`The drawing is no better, for now ${name(c)} has 2 bends ahead. We can spare either leaf, but not both at once.`,
    },
    {
      scene: draw(
        turned,
        verticesOf(tree).flatMap((w) => leastAt(w)),
        'Each pair shows its least value: 0 towards a leaf, and 1 otherwise.',
      ),
      sentence: say`Here is the least value of every pair, in both directions. None is above 1, so Corollary 1 can never prove more than 1.`,
    },
    {
      key: true,
      scene: draw(
        turned,
        [...pathMarks(turned, pathBetween(tree, c, b)), ...leastAt(u, v), ...leastAt(v, u)],
        'The middle edge has least value 1 in each direction.',
      ),
      sentence: say`But stand on the middle edge. One bend is forced to the left, and one to the right. A single path takes in both: ${stress('witness', '1 + 1 = 2')}.`,
    },
  ];
}
