import type { Stop } from '#core/story/stops';

/** What became of one of Predict's questions. One that was revealed without a guess has no `given` answer. */
export interface Outcome {
  readonly given?: number;
  readonly isRight: boolean;
  /** The reader asked for the answer, which counts against them. A teacher's click that reveals it does not. */
  readonly gaveUp?: boolean;
}

export type Outcomes = Readonly<Record<string, Outcome | undefined>>;

export function keyOfQuestion({ step, question }: Pick<Stop, 'step' | 'question'>): string {
  return `${step} ${question}`;
}

export function scoreOf(outcomes: Outcomes): string {
  const answered = Object.values(outcomes).filter((outcome) => outcome?.given !== undefined || outcome?.gaveUp);
  return `${answered.filter((outcome) => outcome?.isRight).length} of ${answered.length} right`;
}
