import type { Clique } from '#core/graphs/graph';
import { nodeId, type FreeLook } from '#core/scene/graphs/free-tree';
import type { NamedGraph } from '#core/scene/graphs/named-graph';
import { called } from '#core/scene/paths/layout';
import type { Mark } from '#core/scene/scene';
import { listOf, type Sentence } from '#core/scene/sentence';
import type { ComparisonFrame } from '#core/story/paths/comparison';
import type { Tree, Vertex } from '#core/tree/tree';

/** Where the graph itself is the picture, none stands beside it. */
export type HostFrame = Pick<ComparisonFrame, 'scene' | 'sentence'> & Partial<ComparisonFrame>;

const LONGEST_CAPTION = 6;
const MOST_LISTED = 8;

export function namesOf({ tags }: NamedGraph, vertices: readonly Vertex[]): Sentence {
  const names = vertices.slice(0, MOST_LISTED).map((v) => called(tags[v]));
  return listOf(vertices.length > MOST_LISTED ? [...names, `${vertices.length - MOST_LISTED} more`] : names);
}

/** The members beside each node, if all are short enough to write. */
export function captionsOf({ tags }: NamedGraph, cliques: readonly Clique[]): string[] {
  const captions = cliques.map((clique) =>
    clique
      .map((v) => tags[v].name)
      .sort()
      .join(tags.every(({ name }) => name.length === 1) ? '' : ' '),
  );
  return captions.every(({ length }) => length <= LONGEST_CAPTION) ? captions : [];
}

/** Lights the nodes that hold a vertex, and the edges between them. */
export function holdersLook(tree: Tree, holders: readonly Vertex[], tone: 'picked' | 'bend' = 'picked'): FreeLook {
  return {
    vertex: (node) => (holders.includes(node) ? { tone, ringed: true } : {}),
    marks: tree.edges
      .filter((edge) => edge.every((node) => holders.includes(node)))
      .map((edge): Mark => ({ kind: 'highlight', path: edge.map(nodeId), tone })),
  };
}
