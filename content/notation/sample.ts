import { drawingFromRows, type Drawing } from '#core/entries/drawings';
import { treeScene, type Scene, type TreeLook } from '#core/entries/scenes';
import { treeFromChains, vertexNamed, type Vertex } from '#core/entries/trees';
import { small } from './entry';

/** One small tree serves most of the pictures, drawn badly and well. */
export const SAMPLE = treeFromChains('p-v v-a v-w w-b w-c c-e');
export const CROOKED = drawingFromRows(SAMPLE, ['p v a', 'b w c', '. . e']);
export const BEST = drawingFromRows(SAMPLE, ['. a . . .', 'p v w c e', '. . b . .']);

export function named(labels: string): Vertex[] {
  return [...labels].map((label) => vertexNamed(SAMPLE, label));
}

/** The sample with `ringed` as the vertex in question. */
export function sampleScene(drawing: Drawing, look: TreeLook = {}, ringed?: Vertex): Scene {
  return small(
    treeScene(SAMPLE, drawing, { vertex: (u) => (u === ringed ? { tone: 'focus', ringed: true } : {}), ...look }),
  );
}
