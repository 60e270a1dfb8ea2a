import { creditFor, type Happening } from '#core/exercises/standing';
import { changeProgress, withHappening, type Standings } from './progress';

export const RIGHT_ANSWER: Happening = { right: true };
export const WRONG_ANSWER: Happening = { right: false, mistake: 'gave a wrong answer' };

/** A question is known by its own id, and a puzzle or a check by its figure's. */
export function holderOf(task: Element): Element {
  return task.closest('.ask, figure') ?? task;
}

/** There is none outside a lesson: what a class answers on a deck is nobody's progress. */
export function keyOfTask(task: Element): string | undefined {
  const slug = task.closest<HTMLElement>('[data-lesson]')?.dataset.lesson;
  return slug && `${slug}#${holderOf(task).id}`;
}

/**
 * Records what has happened in a lesson's task, and tells the page. A check that is a seeded problem gives that problem's
 * key, and the task is then credited with the best that the reader has done on any of its problems.
 */
export function recordInLesson(task: Element, happening: Happening, problemKey?: string): Standings {
  const taskKey = keyOfTask(task);
  const { value, warning } = changeProgress((before) => {
    if (!taskKey) return before;
    // A task with no second problem can still be finished once its solution has been seen, but then with help.
    if (!problemKey) return withHappening(before, taskKey, happening === 'solution' ? 'hint' : happening);
    const after = withHappening(before, problemKey, happening);
    const isRight = typeof happening === 'object' && happening.right;
    const credit = isRight ? creditFor(before[taskKey], after[problemKey]) : undefined;
    return credit ? { ...after, [taskKey]: credit } : after;
  });
  task.dispatchEvent(new CustomEvent('progressed', { detail: warning, bubbles: true }));
  return value;
}

/** Asks the page to show a question's answer, or to hide it again. That solves nothing. */
export function reveal(ask: Element | null, isShown: boolean): void {
  ask?.dispatchEvent(new CustomEvent('reveal', { detail: isShown, bubbles: true }));
}
