import { feedbackOn, questionsAfter, type Question } from '#core/exercises/predictions';
import type { Run } from '#core/grid/run';
import { namesIn, say, stress } from '#core/scene/sentence';
import type { Frame } from '#core/scene/storyline';

/** The questions that stand between one step and the next. Each press of Next asks, reveals or moves on. */
export class Quiz {
  private readonly questions: readonly Question[];
  private index = $state(-1);
  /** Set once the question is settled; `answer` is missing if it was revealed without one. */
  private outcome = $state.raw<{ answer?: number }>();

  constructor(
    private readonly run: Run,
    step: number,
  ) {
    this.questions = questionsAfter(run, step);
  }

  get question(): Question | undefined {
    return this.questions[this.index];
  }

  get isOpen(): boolean {
    return this.question !== undefined && !this.outcome;
  }

  get given(): number | undefined {
    return this.outcome?.answer;
  }

  get frame(): Frame | undefined {
    const { question, outcome } = this;
    if (!question) return undefined;
    if (outcome) return feedbackOn(question, outcome.answer, namesIn(this.run.tree));
    return { scene: question.scene, sentence: say`${stress('picked', 'Predict.')} ${question.prompt}` };
  }

  answer(answer: number): void {
    if (this.isOpen) this.outcome = { answer };
  }

  /** Says whether the quiz used the press; if not, the player steps. */
  advance(): boolean {
    if (this.isOpen) this.outcome = {};
    else [this.index, this.outcome] = [this.index + 1, undefined];
    return this.question !== undefined;
  }
}
