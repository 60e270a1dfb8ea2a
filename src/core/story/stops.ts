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
  return kind !== 'step' && kind !== 'reason';
}

function within(index: number, last: number): number {
  return Math.max(0, Math.min(index, last));
}

type Outline = Pick<Storyline, 'last' | 'hasReason'>;

function stopsOfStep({ last, hasReason }: Outline, step: number, questions: Questions | undefined): Stop[] {
  const stops = [atStep(step)];
  const questionCount = questions?.countAfter(step) ?? 0;
  for (let question = 0; question < questionCount; question++) {
    if (!questions?.isSettled?.(step, question)) stops.push({ step, kind: 'question', question });
    stops.push({ step, kind: 'answer', question });
  }
  if (step < last && hasReason?.(step + 1)) stops.push({ step, kind: 'reason' });
  if (step === last && questionCount > 0) stops.push({ step, kind: 'end' });
  return stops;
}

export function stopsOf(storyline: Outline, questions?: Questions): Stops {
  const { last } = storyline;
  // With every call and check, a run has millions of steps. They are then its only stops, and need no list.
  if (!storyline.hasReason && !questions)
    return { length: last + 1, at: (index) => atStep(within(index, last)), indexOf: ({ step }) => within(step, last) };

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
  return (kind === 'reason' && storyline.reasonFor?.(step + 1)) || storyline.frameAt(step);
}

/** The stop just before the next key step that is worth a visit. */
export function nextKeyStop({ ticks, hasReason }: Storyline, from: Stop): Stop | undefined {
  const after = from.kind === 'reason' ? from.step + 1 : from.step;
  const step = ticks.find((tick) => tick.key && !tick.minor && tick.step > after)?.step;
  if (step === undefined) return undefined;
  return hasReason?.(step) ? atStep(step - 1, true) : atStep(step);
}
