import { additionsOf } from '#core/tree/additions';
import { seededRandom } from '#core/tree/random';
import { NONE, type Tree, type Vertex } from '#core/tree/tree';
import { algorithm1 } from './algorithm';
import { GrowingModel } from './growing-model';
import { attach, emptyModel, exchangeSlots, freeSlots, neighbourAt, opposite, type Model, type Slot } from './model';
import {
  DEFAULT_CHOICES,
  type AddStep,
  type Choices,
  type Placement,
  type Step,
  type Trace,
  type TraceEvent,
} from './trace';

function freeSlot(model: Model, parent: Vertex, placement: Placement): Slot {
  const free = freeSlots(model, parent);
  const goesStraight = (slot: Slot): boolean => neighbourAt(model, parent, opposite(slot)) !== NONE;
  return free.find((slot) => goesStraight(slot) === (placement === 'straight')) ?? free[0];
}

/** Runs Algorithm 1 with the given choices, and records its additions and balance steps. */
export function runAlgorithm(tree: Tree, given: Partial<Choices> = {}, onProgress?: (done: number) => void): Trace {
  const { start, order, slots, seed, ties } = { ...DEFAULT_CHOICES, ...given };
  const additions = additionsOf(tree, start, order, seed);
  const random = seededRandom(~seed);
  const placementOf = (i: number): Placement => {
    if (slots === 'random') return random(3) === 0 ? 'straight' : 'turn';
    return typeof slots === 'string' ? slots : (slots[i] ?? 'turn');
  };
  const steps: Step[] = [];
  const M = new GrowingModel({
    additions,
    ties,
    slotFor(model, parent, i) {
      onProgress?.((i / additions.length) ** 2);
      return freeSlot(model, parent, placementOf(i));
    },
    onStep: (step) => steps.push(step),
  });
  algorithm1(M, additions);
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

/** The addition at `step` and every call, check and balance step that follows from it, by running it again. */
export function eventsOfIteration(trace: Trace, step: number): TraceEvent[] {
  const { additions, ties, steps } = trace;
  const { vertex, slot } = steps[step - 1] as AddStep;
  const i = additions.findIndex((addition) => addition.vertex === vertex);
  const events: TraceEvent[] = [];
  const record = (event: TraceEvent): number => events.push(event);
  const options = { additions, ties, slotFor: () => slot, onStep: record, onVisit: record };
  algorithm1(new GrowingModel(options, modelAt(trace, step - 1), i), additions.slice(i - 1, i + 1));
  return events;
}
