// Where a player can rest. Its whole position is one of these stops, and Back and Next move one place along their list.
import type { Stop } from '#core/links/recipe';
import type { Frame, Storyline } from './storyline';

export type { Stop };

export interface Stops {
  readonly length: number;
  /** An index that is out of range gives the nearest stop. */
  at(index: number): Stop;
  /** A stop that is not in the list gives the one that stands for it: a settled question's answer, or else its step. */
  indexOf(stop: Stop): number;
}

export interface Questions {
  countAfter(step: number): number;
  /** A reader who has seen an answer is not asked its question again. */
  isSettled?(step: number, question: number): boolean;
}

export function atStep(step: number, atReason = false): Stop {
  return { step, kind: atReason ? 'reason' : 'step' };
}

function isSameStop(one: Stop, other: Stop): boolean {
  return one.step === other.step && one.kind === other.kind && one.question === other.question;
}

/** Whether the stop is there only because questions are being asked. */
export function belongsToQuestions({ kind }: Stop): boolean {
  return kind === 'question' || kind === 'answer';
}

function within(index: number, last: number): number {
  return Math.max(0, Math.min(index, last));
}

type Outline = Pick<Storyline, 'last' | 'hasReason' | 'ending'>;

function stopsOfStep({ last, hasReason, ending }: Outline, step: number, questions: Questions | undefined): Stop[] {
  const stops = [atStep(step)];
  const questionCount = questions?.countAfter(step) ?? 0;
  for (let question = 0; question < questionCount; question++) {
    if (!questions?.isSettled?.(step, question)) stops.push({ step, kind: 'question', question });
    stops.push({ step, kind: 'answer', question });
  }
  if (step < last && hasReason?.(step + 1)) stops.push({ step, kind: 'reason' });
  if (step === last && ending) stops.push({ step, kind: 'end' });
  return stops;
}

/** With every call and check, a run has millions of steps. They and the ending are then its only stops, and need no list. */
function plainStops({ last, ending }: Outline): Stops {
  return {
    length: ending ? last + 2 : last + 1,
    at: (index) => (ending && index > last ? { step: last, kind: 'end' } : atStep(within(index, last))),
    indexOf: ({ step, kind }) => (ending && kind === 'end' ? last + 1 : within(step, last)),
  };
}

export function stopsOf(storyline: Outline, questions?: Questions): Stops {
  if (!storyline.hasReason && !questions) return plainStops(storyline);
  const { last } = storyline;
  const list: Stop[] = [];
  const firstOfStep: number[] = [];
  for (let step = 0; step <= last; step++) {
    firstOfStep.push(list.length);
    list.push(...stopsOfStep(storyline, step, questions));
  }
  return {
    length: list.length,
    at: (index) => list[within(index, list.length - 1)],
    indexOf(stop) {
      const step = within(stop.step, last);
      const own = list.slice(firstOfStep[step], firstOfStep[step + 1]);
      const exact = own.findIndex((other) => isSameStop(other, stop));
      const answer = own.findIndex((other) => isSameStop(other, { ...stop, kind: 'answer' }));
      return firstOfStep[step] + (exact >= 0 ? exact : Math.max(0, answer));
    },
  };
}

export function frameAtStop<Shown extends Frame>(storyline: Storyline<Shown>, { step, kind }: Stop): Shown {
  if (kind === 'end' && storyline.ending) return storyline.ending();
  return (kind === 'reason' && storyline.reasonFor?.(step + 1)) || storyline.frameAt(step);
}

/** The stop just before the next key step that is worth a visit. */
export function nextKeyStop({ ticks, hasReason }: Storyline, from: Stop): Stop | undefined {
  const after = from.kind === 'reason' ? from.step + 1 : from.step;
  const step = ticks.find((tick) => tick.key && !tick.minor && tick.step > after)?.step;
  if (step === undefined) return undefined;
  return hasReason?.(step) ? atStep(step - 1, true) : atStep(step);
}
