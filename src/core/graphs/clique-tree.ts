// A clique tree in which the cliques of each vertex form a path.
//
// The edges of any clique tree are labelled by the same separators. The cliques that hold a separator S fall into blocks,
// which larger separators have joined already, and the edges labelled S must join those blocks. Here each block is a
// path and they must form a chain. So the only choice that matters is which two ends of blocks stay free.
import type { Edge, Vertex } from '#core/tree/tree';
import { groupsOf, type Clique } from './graph';

interface Separator {
  readonly members: readonly Vertex[];
  /** The cliques that hold it, by index. */
  readonly blocks: readonly (readonly number[])[];
  /** Each of those cliques with each member, as an index into the loads. */
  readonly places: ReadonlySet<number>;
}

const common = (one: Clique, other: Clique): Vertex[] => one.filter((v) => other.includes(v));

/** Some clique tree of each component: a spanning forest with the largest intersections. */
export function anyCliqueForest(cliques: readonly Clique[]): Edge[] {
  const part = [...cliques.keys()];
  return cliques
    .flatMap((one, i) => cliques.slice(0, i).map((other, j) => ({ i, j, size: common(one, other).length })))
    .sort((a, b) => b.size - a.size)
    .flatMap(({ i, j, size }): Edge[] => {
      const kept = part[i];
      const merged = part[j];
      if (size === 0 || kept === merged) return [];
      for (const k of part.keys()) if (part[k] === merged) part[k] = kept;
      return [[j, i]];
    });
}

/** Largest first. */
function separatorsOf(cliques: readonly Clique[], placeOf: (clique: number, v: Vertex) => number): Separator[] {
  const forest = anyCliqueForest(cliques).map(([i, j]) => common(cliques[i], cliques[j]));
  return [...new Map(forest.map((members) => [String(members), members])).values()]
    .sort((a, b) => b.length - a.length)
    .map((members) => {
      const holders = [...cliques.keys()].filter((i) => members.every((v) => cliques[i].includes(v)));
      return {
        members,
        blocks: groupsOf(holders, (i, j) => common(cliques[i], cliques[j]).length > members.length),
        places: new Set(holders.flatMap((i) => members.map((v) => placeOf(i, v)))),
      };
    });
}

/**
 * The edges of a clique tree in which the cliques of every vertex form a path, one tree for each component. There are none if
 * the graph has no such tree.
 *
 * Each edge of a clique tree carries a `Separator`: the vertices that its two cliques share. The cliques that hold a separator
 * fall into `blocks`, which larger separators join within, and the edges with this separator must join the blocks to one another.
 * Each vertex of the separator runs through all of them, so they must form one chain. The search therefore takes the separators
 * from the largest down, and for each tries the ways to chain its blocks end to end. `loads` counts, for each clique and vertex,
 * the edges at that clique which carry the vertex. A third would make the vertex fork, and so sends the search back. `step` is
 * called at every choice, and throws when the search has gone on too long.
 */
export function pathCliqueForest(cliques: readonly Clique[], step: () => void): Edge[] | undefined {
  const placeOf = (clique: number, v: Vertex): number => v * cliques.length + clique;
  /** How many tree edges at a clique carry a vertex. A path allows two. */
  const loads: number[] = [];
  const edges: Edge[] = [];
  const separators = separatorsOf(cliques, placeOf);
  const rivals = new Map(
    separators.map((one) => [
      one,
      new Set(separators.filter((other) => [...one.places].some((place) => other.places.has(place)))),
    ]),
  );

  function load([i, j]: Edge, by: number): void {
    for (const v of common(cliques[i], cliques[j]))
      for (const place of [placeOf(i, v), placeOf(j, v)]) loads[place] = (loads[place] ?? 0) + by;
  }
  const isOverloaded = ({ places }: Separator): boolean => [...places].some((place) => loads[place] > 2);

  /** A block of one clique is both of its ends. */
  function endsOf(block: readonly number[]): number[] {
    const inside = edges.filter((edge) => edge.every((i) => block.includes(i))).flat();
    return block.length === 1 ? [block[0], block[0]] : block.filter((i) => inside.indexOf(i) === inside.lastIndexOf(i));
  }

  /** Each way to chain the blocks that differs for the separators to come. */
  function* chainsOf({ members, blocks }: Separator, later: readonly Separator[]): Generator<Edge[]> {
    const ends = blocks.map(endsOf);
    const matters = (clique: number): boolean =>
      members.some((v) => loads[placeOf(clique, v)] > 0 || later.some(({ places }) => places.has(placeOf(clique, v))));
    const free = ends
      .flatMap((pair, block) => pair.map((clique, side) => ({ block, side, key: matters(clique) ? clique : -1 })))
      .sort((a, b) => b.key - a.key);
    const tried = new Set<string>();
    for (const [n, first] of free.entries())
      for (const last of free.slice(n + 1)) {
        const key = `${first.key} ${last.key}`;
        if (first.block === last.block || tried.has(key)) continue;
        tried.add(key);
        const middle = ends.filter((_, block) => block !== first.block && block !== last.block).flat();
        const line = [ends[first.block][1 - first.side], ...middle, ends[last.block][1 - last.side]];
        yield blocks.slice(1).map((_, i) => [line[2 * i], line[2 * i + 1]]);
      }
  }

  /** Separators that share no place cannot hinder each other, so a failure in one group never sends us back into another. */
  function solve(left: readonly Separator[]): boolean {
    return groupsOf(left, (one, other) => !!rivals.get(one)?.has(other)).every((group) => {
      const [separator, ...later] = left.filter((one) => group.includes(one));
      const kept = edges.length;
      for (const chain of chainsOf(separator, later)) {
        step();
        for (const edge of chain) load(edge, 1);
        edges.push(...chain);
        if (!isOverloaded(separator) && solve(later)) return true;
        for (const edge of edges.splice(kept)) load(edge, -1);
      }
      return false;
    });
  }

  return solve(separators) ? edges : undefined;
}
