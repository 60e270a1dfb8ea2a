import { isSolved } from '#core/exercises/standing';
import { counted } from '#core/scene/sentence';
import { loadProgress } from '#ui/common/progress';

/** Writes the reader's progress on each lesson's card, and points `onward` at the lesson to go on with. */
export function showStanding(cards: readonly HTMLAnchorElement[], onward: HTMLAnchorElement): void {
  const done = Object.fromEntries(Object.entries(loadProgress().value).filter(([, standing]) => isSolved(standing)));
  const lessons = cards
    .map((card) => ({
      card,
      number: Number(card.dataset.number),
      tasks: Object.keys(done).filter((key) => key.startsWith(`${card.dataset.lesson}#`)).length,
      check: done[`${card.dataset.lesson}#check`],
    }))
    .sort((a, b) => a.number - b.number);

  for (const { card, tasks, check } of lessons) {
    const standing = card.querySelector('.standing') as HTMLElement;
    const finished = check === 'unaided' ? 'Check solved unaided' : 'Check solved with help';
    const begun = tasks > 0 ? `Begun: ${counted(tasks, 'task')} done` : '';
    standing.textContent = check ? finished : begun;
    standing.classList.toggle('ticked', check !== undefined);
  }

  // The reader goes on with their first unfinished lesson. One is passed over only if they have finished the next,
  // so that a look at a late lesson does not move a beginner there.
  const next = lessons.find(({ check }, i) => !check && !lessons[i + 1]?.check) ?? lessons.find(({ check }) => !check);
  const isNew = lessons.every(({ tasks }) => tasks === 0);
  onward.href = next?.card.href ?? new URL('../../practice/', cards[0].href).href;
  onward.textContent = next ? `${isNew ? 'Start' : 'Go on'} with lesson ${next.number}` : 'Go on to Practice';
  for (const { card } of lessons) card.classList.toggle('next', !isNew && card === next?.card);
}
