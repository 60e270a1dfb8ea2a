import { NONE, type Vertex } from '#core/tree/tree';
import { rankNeighbours, type RankedNeighbour, type Values } from './ahead';
import { faceEachOther, isBalanced } from './balanced';
import type { Model } from './model';
import type { Choices } from './trace';

/** What a rule for ties may look at. */
interface Context {
  readonly model: Model;
  readonly values: Values;
  /** When each vertex was added: 0 for the start. */
  readonly age: Int32Array;
}

/** The paper does not say how to order equal values. `from` is the p of the call Balance(p, v). */
export interface TieRule {
  rank(context: Context, from: Vertex, v: Vertex): RankedNeighbour[];
  isBalanced(context: Context, from: Vertex, v: Vertex): boolean;
}

/** Of equal values the `favourite` comes first, and then whichever was added earlier. */
function rankByAge({ model, values, age }: Context, v: Vertex, favourite: Vertex = NONE): RankedNeighbour[] {
  const seniority = (u: Vertex): number => (u === NONE || u === favourite ? -1 : age[u]);
  return rankNeighbours(model, values, v).sort(
    (a, b) => b.value - a.value || seniority(a.neighbour) - seniority(b.neighbour),
  );
}

export const TIE_RULES: Readonly<Record<Choices['ties'], TieRule>> = {
  /** Content if any two largest values face each other. */
  careful: {
    rank: (context, _, v) => rankByAge(context, v),
    isBalanced: ({ values }, _, v) => isBalanced(values, v),
  },
  /** Ranks the caller first among equals, and insists on that ranking. Lesson 4 shows it end with too many bends. */
  careless: {
    rank: (context, from, v) => rankByAge(context, v, from),
    isBalanced(context, from, v) {
      const [u1, u2] = rankByAge(context, v, from);
      return u2.neighbour === NONE || faceEachOther(u1, u2);
    },
  },
};
