import type { Addition } from '#core/tree/additions';
import type { Vertex } from '#core/tree/tree';
import type { GrowingModel } from './growing-model';

/** Algorithm 1. S is the building sequence, and M starts with v_0 alone. */
export function algorithm1(M: GrowingModel, S: readonly Addition[]): void {
  for (let i = 1; i < S.length; i++) {
    const { vertex, parent } = S[i];
    M.attach(vertex, parent);
    balance(M, vertex, parent);
  }
}

/** Balance(M, p, v): arrives at v from p, and balances all beyond v, then v. */
function balance(M: GrowingModel, p: Vertex, v: Vertex): void {
  M.enter(p, v); // carries one value down: b(v, p)
  for (const u of M.neighbours(v)) {
    if (u !== p) balance(M, v, u);
  }
  if (!M.isBalanced(v)) M.balanceStep(v);
  M.leave(p, v); // carries one value up: b(p, v)
}
