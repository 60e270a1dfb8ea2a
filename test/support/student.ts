// A student at one problem of an assignment, who can do only what its page offers, and knows only what it shows.
import { afterAction, afterTyping, attemptAt, checked, viewOf, type Attempt } from '#core/exercises/attempt';
import type { Action, Problem, View } from '#core/exercises/problem';
import type { Assignment } from '#core/homework/assignment';
import type { SetProblem } from '#core/homework/problem-set';
import { afterChange, afterCheck, afterHint, isClosed, noWorkOn, resumedAttempt, type Work } from '#core/homework/work';
import { storedWork } from '#core/homework/work-record';
import { pickOne, type Random } from '#core/tree/random';
import { rightActions } from './answers.ts';
import { presses } from './blind-players.ts';

export class Student {
  /** Whether the page has ever said “Right.” */
  sawRight = false;
  readonly assignment: Assignment;
  readonly set: SetProblem;
  readonly problem: Problem<unknown>;
  work: Work;
  attempt: Attempt<unknown>;

  constructor(assignment: Assignment, set: SetProblem) {
    this.assignment = assignment;
    this.set = set;
    this.problem = set.problem;
    this.work = noWorkOn(set);
    this.attempt = attemptAt(this.problem.blank);
  }

  get isDone(): boolean {
    return isClosed(this.assignment, this.work);
  }

  get view(): View {
    return viewOf(this.problem, this.attempt);
  }

  change(attempt: Attempt<unknown>): void {
    if (this.isDone) return;
    this.attempt = attempt;
    this.work = afterChange(this.assignment, this.work, this.problem.claimOf(attempt.answer));
  }

  act(action: Action): void {
    this.change(afterAction(this.problem, this.attempt, action));
  }

  type(id: string, text: string): void {
    for (let length = 1; length <= text.length; length++)
      this.change(afterTyping(this.problem, this.attempt, id, text.slice(0, length)));
  }

  check(): void {
    if (this.isDone) return;
    const attempt = checked(this.problem, this.attempt);
    this.attempt = attempt;
    this.sawRight ||= attempt.verdict.right;
    this.work = afterCheck(this.assignment, this.work, this.problem.claimOf(attempt.answer), attempt.verdict);
  }

  hint(): void {
    this.work = afterHint(this.work);
  }

  reload(): void {
    this.work = storedWork(this.set, JSON.parse(JSON.stringify(this.work)));
    this.attempt = resumedAttempt(this.problem, this.work);
  }

  /** Picks, swings or presses something, Undo and Erase included. */
  pressAtRandom(random: Random): void {
    const { view } = this;
    const buttons = (view.fields ?? []).filter(({ kind }) => kind === 'button');
    const offered = presses(view);
    if (buttons.length > 0 && random(5) === 0) this.act({ kind: 'field', id: buttons[0].id, value: 0 });
    else if (offered.length > 0) this.act(pickOne(offered, random));
  }

  fillInAtRandom(random: Random): void {
    for (const field of this.view.fields ?? []) {
      if (field.kind === 'menu') this.act({ kind: 'field', id: field.id, value: random(field.options.length) });
      if (field.kind === 'number') this.type(field.id, random(12) === 0 ? 'x' : String(random(5) - 1));
    }
  }

  enterSolution(): void {
    this.change(attemptAt(this.problem.blank));
    const boxes = (this.view.fields ?? []).filter(({ kind }) => kind === 'number').map(({ id }) => id);
    for (const action of rightActions(this.set)) {
      if (action.kind === 'field' && boxes.includes(action.id)) this.type(action.id, String(action.value));
      else this.act(action);
    }
  }
}

/** So many different wrong tries, for which the problem must end with a number box, and then perhaps the right one. */
export function workWith(assignment: Assignment, set: SetProblem, wrongTries: number, endsRight: boolean): Work {
  const student = new Student(assignment, set);
  student.enterSolution();
  for (let i = 0; i < wrongTries; i++) {
    student.type(student.view.fields?.at(-1)?.id ?? '', String(50 + i));
    student.check();
  }
  if (endsRight && wrongTries > 0) student.enterSolution();
  if (endsRight) student.check();
  return student.work;
}

export function rightWork(assignment: Assignment, set: SetProblem): Work {
  return workWith(assignment, set, 0, true);
}
