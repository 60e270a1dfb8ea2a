import { leastBranches, leastValues } from '#core/entries/bends';
import { worstFrom } from '#core/entries/drawings';
import { sketch, valueMarks, type Scene } from '#core/entries/scenes';
import { A, C, EAST, HUB_FRAME, hubDrawing, hubTree, NORTH, SOUTH, V, WEST } from './hub';

const tree = hubTree(3);
const drawing = hubDrawing(tree, [NORTH, WEST, EAST, SOUTH]);

export const COVER: Scene = sketch(
  tree,
  drawing,
  { [V]: 'v' },
  {
    frame: HUB_FRAME,
    summary: 'A witness with three branches that force a bend each.',
    marks: [
      ...[A, C].map((u) => ({ kind: 'highlight', path: worstFrom(tree, drawing, V, u), tone: 'worst' }) as const),
      ...valueMarks(V, leastBranches(tree, leastValues(tree), V).slice(0, 3), 'witness'),
    ],
    vertex: (u) => (u === V ? { tone: 'witness', ringed: true } : {}),
  },
);
