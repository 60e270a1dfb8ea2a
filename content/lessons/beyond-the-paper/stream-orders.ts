import { leastAhead, leastValues } from '#core/entries/bends';
import { drawingFromRows } from '#core/entries/drawings';
import { namesIn, say, strahlerScene, stress } from '#core/entries/scenes';
import type { Frame } from '#core/entries/stories';
import { treeFromChains, type DrawnTree, type Tree, type Vertex } from '#core/entries/trees';

// It has each kind of meeting: two equals, three equals, and a small stream that joins a large one.
const tree = treeFromChains('m-a-b-c-d-e a-f f-g f-h b-i c-j j-k j-l d-n d-o');

export const RIVER: DrawnTree = {
  tree,
  drawing: drawingFromRows(tree, ['. . i . . n', 'm a b c . d e', 'g f h j l o', '. . . k']),
};

export function orderAt(river: Tree, mouth: Vertex): number {
  return leastAhead(river, leastValues(river), mouth, river.neighbours[mouth][0]) + 1;
}

export function riverFrame({ tree: river, drawing }: DrawnTree, mouth: Vertex, shows: 'order' | 'value'): Frame {
  const name = stress('picked', namesIn(river)(mouth));
  const order = orderAt(river, mouth);
  return {
    scene: strahlerScene(river, drawing, mouth, shows),
    sentence:
      shows === 'order'
        ? say`The river reaches ${name} with ${stress('focus', `order ${order}`)}.`
        : say`Looking upstream from ${name}, the least value is ${stress('focus', order - 1)}.`,
  };
}
