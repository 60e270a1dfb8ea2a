import { pairsOf, type Graph } from '#core/entries/graphs';
import { makeTree } from '#core/entries/trees';

/** Each word is a clique of one-letter vertices, as in `ABC CD`. The vertices are numbered in alphabetical order. */
export function graphOfCliques(words: string): Graph {
  const cliques = words.split(' ');
  const labels = [...new Set(cliques.join(''))].sort();
  const edges = pairsOf(labels.length).filter((pair) =>
    cliques.some((clique) => pair.every((v) => clique.includes(labels[v]))),
  );
  return makeTree(labels, edges);
}
