import { NONE, type Vertex } from '#core/tree/tree';
import { ahead, rankNeighbours, valuesOf, type RankedNeighbour } from './ahead';
import { rootModel, type Model } from './model';

/** The definition of a critical pair, applied once. */
export interface PairTest {
  readonly p: Vertex;
  readonly v: Vertex;
  /** b^ℓ_M(p, v). */
  readonly value: number;
  /** u^1 … u^3 of (p, v). Of equal values a critical one comes first, since any order of a tie will do. */
  readonly ranked: readonly RankedNeighbour[];
  /** The value is b^1 (`inherited`), or else b^2 + 1 (`forced`), or else neither (`wasted`). */
  readonly rule: 'inherited' | 'forced' | 'wasted';
  /** The real neighbours u for which the rule asks that (v, u) be critical. */
  readonly needs: readonly Vertex[];
  readonly critical: boolean;
}

const NEEDED = { inherited: 1, forced: 2, wasted: 0 };

/** The pairs that decide whether the edge (p, v) is critical, depth first from (p, v) itself. */
export function unfoldPair(model: Model, p: Vertex, v: Vertex): PairTest[] {
  const values = valuesOf(model, v);
  const { order, parent } = rootModel(model, v, p);
  const tests: PairTest[] = [];
  const isCritical = (u: Vertex): boolean => u === NONE || tests[u].critical;
  for (const u of order.toReversed()) {
    const value = ahead(model, values, parent[u], u);
    const ranked = rankNeighbours(model, values, u, parent[u]).sort(
      (a, b) => b.value - a.value || Number(isCritical(b.neighbour)) - Number(isCritical(a.neighbour)),
    );
    // Where both rules fit, the first asks for less.
    const ruleOfARise = value === ranked[1].value + 1 ? 'forced' : 'wasted';
    const rule = value === ranked[0].value ? 'inherited' : ruleOfARise;
    const needs = ranked.slice(0, NEEDED[rule]).flatMap(({ neighbour }) => (neighbour === NONE ? [] : [neighbour]));
    tests[u] = {
      p: parent[u],
      v: u,
      value,
      ranked,
      rule,
      needs,
      critical: rule !== 'wasted' && needs.every(isCritical),
    };
  }

  const unfolded: PairTest[] = [];
  const open = [v];
  for (let u = open.pop(); u !== undefined; u = open.pop()) {
    unfolded.push(tests[u]);
    open.push(...tests[u].needs.toReversed());
  }
  return unfolded;
}
