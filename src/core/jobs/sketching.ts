// Drawing a graph, or a host with its paths, by picking. Each edit gives the texts that a reader would have typed.
import type { PathsInput } from '#core/examples/graphs';
import { distinctLabels, writeEdgeList } from '#core/formats/write';
import type { Graph } from '#core/graphs/graph';
import type { BareHost } from '#core/graphs/splitting';
import { freeLetter, pathLetter } from '#core/paths/family';
import { letterLabel, makeTree, type Edge, type Vertex } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';

/** A reader's own host, with a name for each path. */
export interface NamedHost extends BareHost {
  readonly names: readonly string[];
}

export function withVertex({ labels, edges }: Graph): Graph {
  return makeTree([...labels, freeLetter(labels, pathLetter)], edges);
}

export function withEdgeToggled({ labels, edges }: Graph, u: Vertex, v: Vertex): Graph {
  const others = edges.filter((edge) => !(edge.includes(u) && edge.includes(v)));
  return makeTree(labels, others.length < edges.length ? others : [...edges, [u, v]]);
}

export function withoutVertex({ labels, edges }: Graph, gone: Vertex): Graph {
  const moved = (v: Vertex): Vertex => (v > gone ? v - 1 : v);
  return makeTree(
    labels.toSpliced(gone, 1),
    edges.filter((edge) => !edge.includes(gone)).map(([u, v]): Edge => [moved(u), moved(v)]),
  );
}

export function withLeaf(host: NamedHost, parent: Vertex): NamedHost {
  const { labels, edges } = host.tree;
  return { ...host, tree: makeTree([...labels, freeLetter(labels, letterLabel)], [...edges, [parent, labels.length]]) };
}

export function nextPathName({ names }: NamedHost): string {
  return freeLetter(names, pathLetter, names.length);
}

export function withPath(host: NamedHost, from: Vertex, to: Vertex): NamedHost {
  const { tree, family, names } = host;
  return { tree, family: [...family, pathBetween(tree, from, to)], names: [...names, nextPathName(host)] };
}

export function withoutPath({ tree, family, names }: NamedHost, path: number): NamedHost {
  return { tree, family: family.toSpliced(path, 1), names: names.toSpliced(path, 1) };
}

/** A path that ended at the leaf now ends one vertex sooner, and one that was the leaf alone goes with it. */
export function withoutLeaf({ tree, family, names }: NamedHost, leaf: Vertex): NamedHost {
  const shortened = family.map((path) => path.filter((v) => v !== leaf).map((v) => (v > leaf ? v - 1 : v)));
  return {
    tree: withoutVertex(tree, leaf),
    family: shortened.filter((path) => path.length > 0),
    names: names.filter((_, i) => shortened[i].length > 0),
  };
}

export function textsOf(sketch: Graph | NamedHost): PathsInput {
  if (!('family' in sketch)) return { graph: writeEdgeList(sketch) };
  const labels = distinctLabels(sketch.tree.labels);
  const lines = sketch.family.map((path, i) => {
    const ends = [...new Set([path[0], path[path.length - 1]])].map((v) => labels[v]);
    return `${sketch.names[i]}: ${ends.join(', ')}`;
  });
  return { host: writeEdgeList(sketch.tree), paths: lines.join('\n') };
}
