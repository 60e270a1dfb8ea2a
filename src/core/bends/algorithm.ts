import { additionsOf, type Addition } from '#core/tree/additions';
import { seededRandom } from '#core/tree/random';
import { NONE, type Tree, type Vertex } from '#core/tree/tree';
import { balanceFrom } from './balance-pass';
import { bendsOfModel } from './count';
import { attach, emptyModel, exchangeSlots, freeSlots, opposite, type Model, type Slot } from './model';
import { DEFAULT_CHOICES, type Choices, type Placement, type Step, type Trace, type TraceEvent } from './trace';

function freeSlot(model: Model, parent: Vertex, placement: Placement): Slot {
  const free = freeSlots(model, parent);
  const goesStraight = (slot: Slot): boolean => model[4 * parent + opposite(slot)] !== NONE;
  return free.find((slot) => goesStraight(slot) === (placement === 'straight')) ?? free[0];
}

function agesOf(additions: readonly Addition[]): Int32Array {
  const age = new Int32Array(additions.length);
  additions.forEach(({ vertex }, i) => (age[vertex] = i));
  return age;
}

/** Algorithm 1: add a vertex, then balance every vertex in post-order from it. */
export function runAlgorithm(tree: Tree, given: Partial<Choices> = {}, onProgress?: (done: number) => void): Trace {
  const { start, order, slots, seed, ties } = { ...DEFAULT_CHOICES, ...given };
  const additions = additionsOf(tree, start, order, seed);
  const random = seededRandom(~seed);
  const placementOf = (index: number): Placement => {
    if (slots === 'random') return random(3) === 0 ? 'straight' : 'turn';
    return typeof slots === 'string' ? slots : (slots[index] ?? 'turn');
  };

  const model = emptyModel(additions.length);
  const steps: Step[] = [];
  const pass = { model, age: agesOf(additions), ties, onBalance: (step: Step) => steps.push(step) };
  additions.slice(1).forEach(({ vertex, parent }, index) => {
    const slot = freeSlot(model, parent, placementOf(index));
    attach(model, vertex, parent, slot);
    const facing = model[4 * parent + opposite(slot)];
    steps.push({ kind: 'add', vertex, parent, bends: bendsOfModel(model, vertex), slot, facing });
    balanceFrom(pass, vertex);
    onProgress?.((index / additions.length) ** 2);
  });
  return { additions, ties, steps };
}

/** The model after the first `step` steps. */
export function modelAt(trace: Trace, step: number): Model {
  const model = emptyModel(trace.additions.length);
  for (const done of trace.steps.slice(0, step)) {
    if (done.kind === 'add') attach(model, done.vertex, done.parent, done.slot);
    else exchangeSlots(model, done.vertex, ...done.slots);
  }
  return model;
}

/** The addition at `step` and every call, check and balance step that follows from it. */
export function eventsOfIteration(trace: Trace, step: number): TraceEvent[] {
  const addition = trace.steps[step - 1];
  const events: TraceEvent[] = [addition];
  const record = (event: TraceEvent): number => events.push(event);
  const pass = { model: modelAt(trace, step), age: agesOf(trace.additions), ties: trace.ties };
  balanceFrom({ ...pass, onBalance: record, onVisit: record }, addition.vertex);
  return events;
}
