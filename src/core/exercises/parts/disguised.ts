import { certify } from '#core/bends/linear';
import { additionsOf } from '#core/tree/additions';
import { smallestTree } from '#core/tree/families';
import { firstSuitable, type Random } from '#core/tree/random';
import { MAX_DEGREE, treeFromParents, type Tree } from '#core/tree/tree';

const EXTRA_VERTICES = 4;

/** T_k in disguise, with leaves added and edges split. Random trees this small seldom need as many bends. */
function disguised(k: number, random: Random, extraVertices: number): Tree {
  const parents = smallestTree(k).edges.map(([parent]) => parent);
  for (let i = 0; i < extraVertices; i++) {
    const v = 1 + random(parents.length);
    if (random(2) === 0 && treeFromParents(parents).neighbours[v].length < MAX_DEGREE) parents.push(v);
    else {
      // The new vertex splits the edge above v.
      parents.push(parents[v - 1]);
      parents[v - 1] = parents.length;
    }
  }
  // New names, so that the witness is not always the same letter.
  const additions = additionsOf(treeFromParents(parents), random(parents.length), 'depth', 0);
  const order = additions.map(({ vertex }) => vertex);
  return treeFromParents(additions.slice(1).map(({ parent }) => order.indexOf(parent)));
}

/** A small tree with b(T) = k. */
export function treeNeeding(k: number, random: Random, extraVertices: number = EXTRA_VERTICES): Tree {
  return firstSuitable(
    () => disguised(k, random, extraVertices),
    (candidate) => certify(candidate).bends === k,
  );
}
