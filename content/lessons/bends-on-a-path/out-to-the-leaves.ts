import { bendsAlong } from '#core/bends/count';
import { M1, PAPER_TREE as tree } from '#core/examples/paper';
import { modelOfDrawing } from '#core/grid/drawing';
import { pathMarks } from '#core/scene/marks';
import { counted, namesIn, say, stress } from '#core/scene/sentence';
import type { ListedFrame } from '#core/scene/storyline';
import { treeScene } from '#core/scene/tree-scene';
import { isLeaf } from '#core/tree/tree';
import { pathNamed } from '#core/tree/walk';

const STRETCHES = ['gd', 'gh', 'gn', 'in', 'jn', 'kn'];

/** A path made longer, one edge at a time, until both its ends are leaves. */
export function outToTheLeaves(): ListedFrame[] {
  const model = modelOfDrawing(tree, M1);
  const name = namesIn(tree);
  const paths = STRETCHES.map(([from, to]) => pathNamed(tree, from, to));
  return paths.map((path, i) => {
    const ends = [path[0], path[path.length - 1]];
    const [bends, before] = [path, paths[i - 1] ?? path].map((walk) => bendsAlong(model, walk).length);
    const added = ends.find((v) => !paths[i - 1]?.includes(v)) ?? ends[0];
    const change =
      bends > before
        ? `That turns a corner: ${counted(bends, 'bend')}.`
        : `That is straight on: still ${counted(bends, 'bend')}.`;
    const ending = ends.every((v) => isLeaf(tree, v))
      ? ' Both ends are leaves now, and no bend was lost on the way.'
      : '';
    return {
      scene: treeScene(tree, M1, {
        marks: pathMarks(M1, path, 'picked'),
        vertex: (v) => (ends.includes(v) ? { tone: 'picked', ringed: true } : {}),
      }),
      sentence:
        i === 0
          ? say`The path from ${name(ends[0])} to ${name(ends[1])} has ${counted(bends, 'bend')}. Neither end is a leaf, so it can be made longer.`
          : say`${stress('picked', say`Go on to ${name(added)}.`)} ${change}${ending}`,
    };
  });
}
