/** Corollary 2: the number of vertices of T^f_k. */
export function fullBinarySize(height: number): number {
  return 2 ** (height + 1) - 1;
}

/** |V(T_k)|. From k = 1 on, T_k is two full binary trees joined at their roots. */
export function smallestSize(k: number): number {
  return k === 0 ? 1 : fullBinarySize(Math.floor(k / 2)) + fullBinarySize(Math.ceil(k / 2));
}

/** The largest b(T) of any tree with this many vertices. */
export function mostBends(size: number): number {
  let k = 0;
  while (smallestSize(k + 1) <= size) k++;
  return k;
}

/** Theorem 3's bound on b(T), which holds from two vertices on. */
export function bendBound(size: number): number {
  return 2 * Math.log2(size + 2) - 4;
}
