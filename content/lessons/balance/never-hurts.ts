import { pathAhead, rankNeighbours, valuesOf, type RankedNeighbour } from '#core/bends/ahead';
import { M1, PAPER_TREE as tree } from '#core/examples/paper';
import { boxOf, joinBoxes, modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { balancedAt } from '#core/grid/rearrange';
import { withFreeSlots } from '#core/scene/free-slots';
import { pathMarks, valueMarks } from '#core/scene/marks';
import { checkBalance } from '#core/scene/reasons';
import type { Mark, Scene } from '#core/scene/scene';
import { namesIn, say, stress } from '#core/scene/sentence';
import type { ListedFrame } from '#core/scene/storyline';
import { frameAround, treeScene } from '#core/scene/tree-scene';
import { vertexNamed, type Vertex } from '#core/tree/tree';
import { pathNamed } from '#core/tree/walk';

/** The proof of Lemma 2, on the balance step at d in M1. */
export function neverHurts(): ListedFrame[] {
  const name = namesIn(tree);
  const v = vertexNamed(tree, 'd');
  const model = modelOfDrawing(tree, M1);
  const values = valuesOf(model);
  const ranked = rankNeighbours(model, values, v);
  const [first, second, third] = ranked;
  const after = balancedAt(tree, M1, v);
  const frame = frameAround(joinBoxes([boxOf(M1), boxOf(after)]));
  const written = valueMarks(v, ranked);
  const old = first.value + second.value + 1;

  const joining = (...ends: RankedNeighbour[]): Vertex[] => {
    const [back, on] = ends.map(({ neighbour }) => pathAhead(model, values, v, neighbour));
    return [...back.slice(1).reverse(), ...on];
  };
  const avoiding = (drawing: Drawing): Mark[] =>
    [pathNamed(tree, 'm', 'f'), pathNamed(tree, 'n', 'o')].flatMap((path) => pathMarks(drawing, path, 'picked'));
  const draw = (drawing: Drawing, marks: readonly Mark[], summary: string): Scene =>
    treeScene(tree, drawing, {
      frame,
      marks,
      summary,
      vertex: (u) => (u === v ? { tone: 'focus', ringed: true } : {}),
    });

  return [
    {
      scene: draw(M1, [...pathMarks(M1, joining(first, second)), ...written], `A path through d has ${old} bends.`),
      sentence: say`${stress('focus', say`${name(v)} is not balanced:`)} its two largest values meet at a corner. So the drawing already has a path with ${first.value} + ${second.value} + 1 = ${old} bends. No changed path will have more.`,
    },
    {
      scene: draw(M1, avoiding(M1), 'The paths from m to f and from n to o avoid d.'),
      sentence: say`${stress('picked', say`Take any path that avoids ${name(v)}.`)} It lies inside a single branch. Here are two. Watch their bends as we balance ${name(v)}.`,
    },
    {
      key: true,
      scene: draw(after, avoiding(after), 'After the balance step, the same two paths have the same bends.'),
      sentence: say`${stress('picked', 'They keep their bends.')} Each branch moves as one piece. For the same reason, the values at ${name(v)} have not changed.`,
    },
    {
      scene: draw(
        after,
        [...pathMarks(after, joining(first, second), 'picked'), ...written],
        'A path goes straight through d.',
      ),
      sentence: say`${stress('picked', say`A path through ${name(v)} joins two branches.`)} If those are the two largest, it now goes straight across: at most ${first.value} + ${second.value} = ${old - 1} bends, one fewer than before.`,
    },
    {
      scene: draw(after, [...pathMarks(after, joining(first, third), 'picked'), ...written], 'A path turns at d.'),
      sentence: say`${stress('picked', 'Any other two may meet at a corner.')} The worst case is the largest with the third: ${first.value} + ${third.value} + 1 = ${first.value + third.value + 1}. The third is never above the second, so this cannot exceed ${old}.`,
    },
    {
      scene: withFreeSlots(
        draw(after, checkBalance(tree, after, v).marks, 'd is balanced, and has one free direction.'),
        v,
      ),
      sentence: say`No path runs into a free direction, so that is every case. ${stress('fresh', 'No path has more bends than the worst path had before.')}`,
    },
  ];
}
