import { NONE, type Vertex } from '#core/tree/tree';
import { GraphBuilder, refuseLine } from './builder';

/** One way in which programs write “the parent of each vertex in turn”. */
interface Convention {
  /** The number of the first vertex. */
  readonly base: number;
  /** With NONE for the root. */
  readonly parents: readonly Vertex[];
  readonly root: string;
}

function isTree(parents: readonly Vertex[]): boolean {
  const children = parents.map((): Vertex[] => []);
  const reached = parents.flatMap((parent, v) => (parent === NONE ? [v] : []));
  if (reached.length !== 1 || parents.some((parent) => parent < NONE || parent >= parents.length)) return false;
  parents.forEach((parent, v) => children[parent]?.push(v));
  for (const v of reached) for (const child of children[v]) reached.push(child);
  return reached.length === parents.length;
}

function conventionsFor(entries: readonly number[]): Convention[] {
  const from = (base: number, root: string, isRoot: (entry: number, v: Vertex) => boolean): Convention => ({
    base,
    root,
    parents: entries.map((entry, v) => {
      if (isRoot(entry, v)) return NONE;
      return entry < base ? Infinity : entry - base;
    }),
  });
  if (entries.includes(NONE)) return [0, 1].map((base) => from(base, 'has no parent', (entry) => entry === NONE));
  return [
    from(1, 'has the parent 0', (entry) => entry === 0),
    ...[0, 1].map((base) => from(base, 'is its own parent', (entry, v) => entry === v + base)),
    ...[1, 0].map((base) => ({ base, root: 'is left out', parents: [NONE, ...from(base, '', () => false).parents] })),
  ];
}

/** Reads the parents under the first convention that makes them a tree, with `size` vertices if that is known. */
export function readParentArray(entries: readonly number[], graph: GraphBuilder, size?: number): void {
  const conventions = conventionsFor(entries).filter(({ parents }) => parents.length === (size ?? parents.length));
  const inRange = conventions.filter(({ parents }) => parents.every((parent) => parent < parents.length));
  const { base, parents, root } =
    inRange.find((convention) => isTree(convention.parents)) ??
    inRange[0] ??
    refuseLine(undefined, 'An entry names a parent that is not one of the vertices.');
  parents.forEach((_, v) => graph.add(String(v + base)));
  parents.forEach((parent, v) => parent !== NONE && graph.join(parent, v));
  graph.notes.add(`Vertices were numbered from ${base}, and the root ${root}.`);
}
