import { pathMarks, sketch, type Scene } from '#core/entries/scenes';
import { pathNamed } from '#core/entries/trees';
import { THE_H } from './the-h';

const [{ tree, drawing }] = THE_H;

export const COVER: Scene = sketch(
  tree,
  drawing,
  {},
  {
    summary: 'The H-shaped tree, with a path that bends twice.',
    marks: pathMarks(drawing, pathNamed(tree, 'b', 'p')),
  },
);
