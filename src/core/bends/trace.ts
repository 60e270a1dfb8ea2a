import type { Addition, Order } from '#core/tree/additions';
import type { Vertex } from '#core/tree/tree';
import type { RankedNeighbour } from './ahead';
import type { Slot } from './model';

export const SLOT_RULES = ['turn', 'straight', 'random'] as const;

/** How a new vertex leaves its parent, where there is a choice. */
export type Placement = 'straight' | 'turn';

/** Everything that Algorithm 1 leaves open. */
export interface Choices {
  readonly start: Vertex;
  readonly order: Order;
  /** A rule, or a script with one placement for each addition. */
  readonly slots: (typeof SLOT_RULES)[number] | readonly Placement[];
  readonly seed: number;
  /** `careless` ranks the caller first among equal values and insists on that ranking: it can end with too many bends. */
  readonly ties: 'careful' | 'careless';
}

export const DEFAULT_CHOICES: Choices = { start: 0, order: 'listed', slots: 'turn', seed: 1, ties: 'careful' };

export interface AddStep {
  readonly kind: 'add';
  readonly vertex: Vertex;
  readonly parent: Vertex;
  /** The parent's slot that the vertex takes. */
  readonly slot: Slot;
  /** The neighbour on the far side of the parent, or NONE. */
  readonly facing: Vertex;
  /** b(M) after the step. */
  readonly bends: number;
}

/** The call Balance(from, vertex) begins. */
export interface CallEvent {
  readonly kind: 'call';
  readonly from: Vertex;
  readonly vertex: Vertex;
}

/** The last line of Balance(from, vertex) looks at the four values, largest first. */
export interface CheckEvent {
  readonly kind: 'check';
  readonly from: Vertex;
  readonly vertex: Vertex;
  readonly values: readonly RankedNeighbour[];
  readonly balanced: boolean;
}

export interface BalanceStep {
  readonly kind: 'balance';
  readonly from: Vertex;
  readonly vertex: Vertex;
  /** As the check saw them; the step lines up the first two. */
  readonly values: readonly RankedNeighbour[];
  /** The two slots that trade contents. */
  readonly slots: readonly [Slot, Slot];
  /** The neighbours whose branches move; the second is NONE when the first moves to a free slot. */
  readonly exchanged: readonly [Vertex, Vertex];
  /** How many calls and checks have happened since the last addition. */
  readonly visits: number;
  readonly bends: number;
}

export type Step = AddStep | BalanceStep;
export type TraceEvent = Step | CallEvent | CheckEvent;

/** A run as plain data. Calls and checks are quadratic in number, so `eventsOfIteration` gives them on demand. */
export interface Trace {
  readonly additions: readonly Addition[];
  readonly ties: Choices['ties'];
  /** Step n of the player is `steps[n - 1]`; step 0 is the lone first vertex. */
  readonly steps: readonly Step[];
}
