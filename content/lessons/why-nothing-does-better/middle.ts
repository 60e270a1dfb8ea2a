import { rankNeighbours, valuesOf, type RankedNeighbour } from '#core/entries/bends';
import { modelOfDrawing, type Drawing } from '#core/entries/drawings';
import { NONE, rootAt, verticesOf, type DrawnTree, type Vertex } from '#core/entries/trees';

/** The cast of the proof that a model balanced everywhere is best. */
export interface Middle {
  /** The neighbour of largest value that each vertex points at. */
  readonly target: readonly Vertex[];
  /** z and z′, which point at each other. */
  readonly ends: readonly [Vertex, Vertex];
  /** Each vertex's neighbour on the way back to that edge, or across it. */
  readonly back: readonly Vertex[];
  /** A vertex on the side of z, and its one or two largest branches onward. */
  readonly v: Vertex;
  readonly arms: readonly RankedNeighbour[];
}

/** The tree needs three vertices or more, so that something lies beyond the middle. */
export function middleOf({ tree, drawing }: DrawnTree): Middle {
  const model = modelOfDrawing(tree, drawing);
  const values = valuesOf(model);
  const vertices = verticesOf(tree);
  const target = vertices.map((u) => rankNeighbours(model, values, u)[0].neighbour);
  const one = vertices.findIndex((u) => target[target[u]] === u);
  const other = target[one];
  const back = [...rootAt(tree, one).parent].with(one, other);
  const armsAt = (u: Vertex): RankedNeighbour[] =>
    rankNeighbours(model, values, u, back[u])
      .filter(({ neighbour }) => neighbour !== NONE)
      .slice(0, 2);
  // The clearest v has two arms, is no end of the middle edge, and has many bends in its arms.
  const clarity = (u: Vertex): number =>
    armsAt(u).reduce((sum, { value }) => sum + 100 + value, u === one || u === other ? 0 : 50);
  const v = vertices.reduce((best, u) => (clarity(u) > clarity(best) ? u : best));
  const isOnFirstSide = rootAt(tree, one, other).order.includes(v);
  return { target, ends: isOnFirstSide ? [one, other] : [other, one], back, v, arms: armsAt(v) };
}

/** The same model with z at the origin and z′ to its right, and with a free column between them to write in. */
export function openedAt({ x, y }: Drawing, [z, other]: Middle['ends']): Drawing {
  const [along, across] = y[z] === y[other] ? [x, y] : [y, x];
  const sign = Math.sign(along[other] - along[z]);
  return {
    x: along.map((at) => sign * (at - along[z])).map((at) => (at > 0 ? at + 1 : at)),
    y: across.map((at) => at - across[z]),
  };
}
