import { distinctLabels } from '#core/formats/write';
import { pairsIn } from '#core/graphs/epg-models';
import type { Graph } from '#core/graphs/graph';
import type { Point } from '#core/grid/drawing';
import type { Pair } from '#core/paths/graphs';
import { graphPlaces } from '#core/scene/paths/graph-places';
import { graphScene } from '#core/scene/paths/graph-scene';
import { tagOf, type Tag } from '#core/scene/paths/layout';
import type { Scene, Tone } from '#core/scene/scene';
import { shorten } from '#core/tree/refusal';
import type { Vertex } from '#core/tree/tree';

/** A graph with a name, a colour and a place for each vertex. */
export interface NamedGraph {
  readonly tags: readonly Tag[];
  readonly pairs: readonly Pair[];
  readonly places: readonly Point[];
}

// Past these no layout keeps every edge clear, and the search for one is slow.
const MOST_PLACED = 16;
const MOST_EDGES_PLACED = 45;

/** `order` puts the vertices of a large graph round their circle. */
export function namedGraph(
  graph: Graph,
  places?: readonly Point[],
  order: readonly Vertex[] = [...graph.labels.keys()],
): NamedGraph {
  const pairs = pairsIn(graph);
  const count = order.length;
  const tags = distinctLabels(graph.labels.map((label) => shorten(label, 8))).map((name, v) => ({ ...tagOf(v), name }));
  const radius = Math.max(2, 0.12 * count);
  const onCircle = (v: Vertex): Point => {
    const angle = (2 * Math.PI * order.indexOf(v)) / count;
    return { x: -radius * Math.cos(angle), y: -radius * Math.sin(angle) };
  };
  const isSmall = count <= MOST_PLACED && pairs.length <= MOST_EDGES_PLACED;
  return { tags, pairs, places: places ?? (isSmall ? graphPlaces(count, pairs) : tags.map((_, v) => onCircle(v))) };
}

/** The graph, with some vertices and the edges among them in a tone, and all else faint. */
export function litGraph({ tags, pairs, places }: NamedGraph, lit?: readonly Vertex[], tone: Tone = 'focus'): Scene {
  return graphScene(tags, pairs, {
    places,
    vertex: (v) => lit && (lit.includes(v) ? { tone, ringed: true } : { tone: 'faint' }),
    edge: (pair) => lit && (pair.every((v) => lit.includes(v)) ? { tone } : { tone: 'faint' }),
  });
}
