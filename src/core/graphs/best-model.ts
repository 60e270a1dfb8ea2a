// The fewest bends for given paths on a given host, over every s-model and every way to stretch ends by half an edge.
//
// At a vertex of degree 3, two edges lie in line and the third is the stem. All the paths there must share half-edges
// pairwise, and there are two ways to arrange that. Along the line: ends on the line run straight on, and ends from the
// stem turn. Into the stem, if no path runs along the line: ends on the line turn, and ends from the stem stay.
import { emptyModel, placeOf } from '#core/bends/model';
import { packModel } from '#core/grid/pack';
import type { Family } from '#core/paths/family';
import type { GridPath } from '#core/paths/grid-path';
import { doubled, midpoint, type Host } from '#core/paths/host';
import { verticesOf, type Vertex } from '#core/tree/tree';
import { GaveUp, stepCounter } from './graph';
import type { BareHost } from './splitting';

const MOST_STEPS = 20_000;

interface Option {
  readonly stem: Vertex;
  readonly isIntoStem: boolean;
  /** The paths that bend here. */
  readonly charged: readonly number[];
}

export interface BestModel {
  readonly host: Host;
  readonly paths: readonly GridPath[];
  /** False if the search gave up on a smaller number. */
  readonly isLeast: boolean;
}

/** The neighbours by which the path leaves u. */
function armsAt(path: Family[number], u: Vertex): Vertex[] {
  return path.filter((_, i) => path[i - 1] === u || path[i + 1] === u);
}

function optionsAt({ tree, family }: BareHost, u: Vertex): Option[] {
  const here = family.flatMap((vertices, path) => (vertices.includes(u) ? [{ path, arms: armsAt(vertices, u) }] : []));
  const those = (bends: (arms: Vertex[]) => boolean): number[] =>
    here.filter(({ arms }) => bends(arms)).map(({ path }) => path);
  const options = tree.neighbours[u].flatMap((stem): Option[] => [
    { stem, isIntoStem: false, charged: those((arms) => arms.includes(stem)) },
    ...(here.some(({ arms }) => arms.length === 2 && !arms.includes(stem))
      ? []
      : [{ stem, isIntoStem: true, charged: those((arms) => arms.some((arm) => arm !== stem)) }]),
  ]);
  options.sort((a, b) => a.charged.length - b.charged.length);
  // One that charges all that another does, and more, is never needed.
  return options.filter(
    ({ charged }, i) => !options.slice(0, i).some((other) => other.charged.every((path) => charged.includes(path))),
  );
}

/**
 * An option for each fork such that no path is charged more than `most` bends, or nothing if there is no such choice.
 *
 * This is a backtracking search. `bends` holds what each path has been charged by the options `chosen` so far. An option is
 * still `open` if every path that it charges has a bend to spare. The search always goes on with the fork that has the fewest
 * open options, because a fork with none ends a hopeless attempt at once, and a fork with one costs no branching. `step` is
 * called at each node of the search, and throws when the search has gone on too long.
 */
function choose(
  forks: ReadonlyMap<Vertex, readonly Option[]>,
  most: number,
  step: () => void,
): Map<Vertex, Option> | undefined {
  const bends: number[] = [];
  const chosen = new Map<Vertex, Option>();
  const charge = ({ charged }: Option, by: number): void =>
    charged.forEach((path) => (bends[path] = (bends[path] ?? 0) + by));
  const search = (): boolean => {
    step();
    const left = [...forks]
      .filter(([u]) => !chosen.has(u))
      .map(([u, options]) => ({
        u,
        open: options.filter(({ charged }) => charged.every((path) => (bends[path] ?? 0) < most)),
      }));
    if (left.length === 0) return true;
    const { u, open } = left.reduce((tightest, fork) => (fork.open.length < tightest.open.length ? fork : tightest));
    return open.some((option) => {
      chosen.set(u, option);
      charge(option, 1);
      if (search()) return true;
      charge(option, -1);
      chosen.delete(u);
      return false;
    });
  };
  return search() ? chosen : undefined;
}

function modelFrom(bare: BareHost, chosen: ReadonlyMap<Vertex, Option>): Omit<BestModel, 'isLeast'> {
  const { tree, family } = bare;
  const lineAt = (u: Vertex): Vertex[] => tree.neighbours[u].filter((v) => v !== chosen.get(u)?.stem);
  const model = emptyModel(tree.labels.length);
  for (const u of verticesOf(tree)) {
    lineAt(u).forEach((v, i) => (model[placeOf(u, 2 * i)] = v));
    const stem = chosen.get(u)?.stem;
    if (stem !== undefined) model[placeOf(u, 1)] = stem;
  }
  const host = { ...bare, drawing: packModel(tree, model) };

  /** Where a path that ends at u goes on to. A path of one vertex comes from nowhere, and goes both ways. */
  const onward = (u: Vertex, from?: Vertex): GridPath => {
    const { stem, isIntoStem } = chosen.get(u) ?? {};
    const ways = (isIntoStem && stem !== undefined ? [stem] : lineAt(u)).filter((v) => v !== from);
    return ways.slice(0, from === undefined ? 2 : 1).map((v) => midpoint(host, u, v));
  };
  const paths = family.map((path) => {
    const points = path.map((v) => doubled(host, v));
    if (path.length > 1) return [...onward(path[0], path[1]), ...points, ...onward(path[path.length - 1], path.at(-2))];
    // A host of one vertex has no edge to halve, so any grid edge will do.
    const [first = { x: points[0].x + 1, y: points[0].y }, ...second] = onward(path[0]);
    return [first, ...points, ...second];
  });
  return { host, paths };
}

/** Tries 0 bends, then 1, and so on. There is none if it gives up on every number to `enough`. */
export function bestModel(bare: BareHost, enough: number, mostSteps = MOST_STEPS): BestModel | undefined {
  const forks = new Map(
    verticesOf(bare.tree).flatMap((u) =>
      bare.tree.neighbours[u].length === 3 ? [[u, optionsAt(bare, u)] as const] : [],
    ),
  );
  let isLeast = true;
  for (let most = 0; most <= enough; most++) {
    try {
      const chosen = choose(forks, most, stepCounter(mostSteps));
      if (chosen) return { ...modelFrom(bare, chosen), isLeast };
      // If this many will not do, nor would fewer.
      isLeast = true;
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      isLeast = false;
    }
  }
  return undefined;
}
