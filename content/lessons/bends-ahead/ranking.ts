import { rankNeighbours, valuesOf } from '#core/entries/bends';
import { boxOf, drawingFromRows, modelOfDrawing, padBox } from '#core/entries/drawings';
import { frameAround, listOf, namesIn, say, stress, treeScene, valueMarks, withFreeSlots } from '#core/entries/scenes';
import type { Frame } from '#core/entries/stories';
import { treeFromChains, vertexNamed, type DrawnTree, type Vertex } from '#core/entries/trees';

const junctions = treeFromChains('a-b-c-d-e b-f-g b-h c-i-j d-k');

export const JUNCTIONS: DrawnTree = {
  tree: junctions,
  drawing: drawingFromRows(junctions, [
    'g f . . . k .', //
    'a b . c . d e',
    '. h . i j . .',
  ]),
};

/** One vertex with a free direction and a tie, and one with four real neighbours. */
export const RANKED_AT: readonly Vertex[] = ['c', 'b'].map((label) => vertexNamed(junctions, label));

/** The four values at v, largest first. */
export function rankedAt({ tree, drawing }: DrawnTree, v: Vertex): Frame {
  const name = namesIn(tree);
  const model = modelOfDrawing(tree, drawing);
  const ranked = rankNeighbours(model, valuesOf(model), v);
  const scene = treeScene(tree, drawing, {
    // A virtual neighbour at the rim needs the room.
    frame: frameAround(padBox(boxOf(drawing), 0.1)),
    marks: valueMarks(v, ranked).map((mark) => ({ ...mark, arrow: true })),
    vertex: (u) => ({ action: `Stand at ${tree.labels[u]}`, ...(u === v && { tone: 'focus' }) }),
    summary: `The values at ${tree.labels[v]} are written round it.`,
  });
  const values = ranked.map(
    ({ neighbour, value }) => say`${stress('focus', value)}\u00a0towards\u00a0${name(neighbour)}`,
  );
  return { scene: withFreeSlots(scene, v), sentence: say`At ${name(v)}, largest first: ${listOf(values)}.` };
}
