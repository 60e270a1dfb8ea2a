import { NONE, type Vertex } from '#core/tree/tree';
import { carry, rankNeighbours, valuesAwayFrom, type RankedNeighbour, type Values } from './ahead';
import { faceEachOther, isBalanced } from './balanced';
import { bendsOfModel } from './count';
import { exchangeSlots, neighboursIn, opposite, rootModel, type Model, type Slot } from './model';
import type { BalanceStep, CallEvent, CheckEvent, Choices } from './trace';

export interface Pass {
  readonly model: Model;
  /** When each vertex was added: 0 for the start. */
  readonly age: Int32Array;
  readonly ties: Choices['ties'];
  readonly onBalance: (step: BalanceStep) => void;
  /** Left out when only the steps are wanted, which saves an object for each call. */
  readonly onVisit?: (event: CallEvent | CheckEvent) => void;
}

// The start vertex anchors the picture, so its side gives way only to a clearly larger one.
const START_WEIGHT = 12;

function rank({ model, age, ties }: Pass, values: Values, from: Vertex, v: Vertex): RankedNeighbour[] {
  const seniority = (u: Vertex): number => (u === NONE || (ties === 'careless' && u === from) ? -1 : age[u]);
  return rankNeighbours(model, values, v).sort(
    (a, b) => b.value - a.value || seniority(a.neighbour) - seniority(b.neighbour),
  );
}

/** Either of u^1 and u^2 can swing to face the other, with the same bends: move the lighter pair of branches. */
function slotsToExchange({ model, age }: Pass, v: Vertex, [first, second]: readonly RankedNeighbour[]): [Slot, Slot] {
  const weight = (slots: Slot[]): number =>
    slots
      .flatMap((slot) => (model[4 * v + slot] === NONE ? [] : rootModel(model, model[4 * v + slot], v).order))
      .reduce((sum, u) => sum + (age[u] === 0 ? START_WEIGHT : 1), 0);
  const moveSecond: [Slot, Slot] = [second.slot, opposite(first.slot)];
  const moveFirst: [Slot, Slot] = [first.slot, opposite(second.slot)];
  return weight(moveFirst) < weight(moveSecond) ? moveFirst : moveSecond;
}

/** The last line of Balance(from, v). */
function checkAndBalance(pass: Pass, values: Values, from: Vertex, v: Vertex, visits: number): void {
  const { model, ties, onVisit } = pass;
  if (!onVisit && ties === 'careful' && isBalanced(values, v)) return;
  const ranked = rank(pass, values, from, v);
  const balanced =
    ties === 'careful' || ranked[1].neighbour === NONE ? isBalanced(values, v) : faceEachOther(ranked[0], ranked[1]);
  onVisit?.({ kind: 'check', from, vertex: v, values: ranked, balanced });
  if (balanced) return;

  const slots = slotsToExchange(pass, v, ranked);
  const exchanged = [model[4 * v + slots[0]], model[4 * v + slots[1]]] as const;
  exchangeSlots(model, v, ...slots);
  exchangeSlots(values, v, ...slots);
  pass.onBalance({
    kind: 'balance',
    vertex: v,
    from,
    bends: bendsOfModel(model, v),
    values: ranked,
    slots,
    exchanged,
    visits,
  });
}

/** The neighbour of v, other than p, that was added next after `previous`. */
function nextChild({ model, age }: Pass, p: Vertex, v: Vertex, previous: Vertex): Vertex {
  let next = NONE;
  for (let place = 4 * v; place < 4 * v + 4; place++) {
    const u = model[place];
    if (u === NONE || u === p || (previous !== NONE && age[u] <= age[previous])) continue;
    if (next === NONE || age[u] < age[next]) next = u;
  }
  return next;
}

/**
 * Balance(M, leaf, its parent) with all the calls under it, in linear time. A call carries one value down and its
 * return carries one up. That is enough: while a call runs, nothing outside its branch changes.
 */
export function balanceFrom(pass: Pass, leaf: Vertex): void {
  const { model } = pass;
  const { values, parent } = valuesAwayFrom(model, leaf);
  let v = leaf;
  let next = neighboursIn(model, leaf)[0];
  let visits = 0;
  do {
    visits++;
    if (next !== NONE) {
      pass.onVisit?.({ kind: 'call', from: v, vertex: next });
      carry(model, values, next, v);
      v = next;
      next = nextChild(pass, parent[v], v, NONE);
    } else {
      const finished = v;
      v = parent[finished];
      checkAndBalance(pass, values, v, finished, visits);
      carry(model, values, v, finished);
      next = nextChild(pass, parent[v], v, finished);
    }
  } while (v !== leaf);
}
