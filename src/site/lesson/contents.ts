import { isSolved, type Standing } from '#core/exercises/standing';
import { loadProgress } from '#ui/common/progress';
import { holderOf, keyOfTask } from '#ui/common/solved';
import { showAnswer } from './asks';

const CREDITS: Partial<Record<Standing, string>> = { unaided: 'solved unaided', helped: 'solved with help' };

function headingOf(link: HTMLAnchorElement): HTMLElement {
  return document.getElementById(decodeURIComponent(link.hash.slice(1))) as HTMLElement;
}

/** Ticks each finished task, and each section whose tasks are all finished. */
function showProgress(links: readonly HTMLAnchorElement[]): void {
  const standings = loadProgress().value;
  const holders = [...document.querySelectorAll('[data-task]')].map(holderOf);
  const creditOf = (holder: Element): string | undefined => CREDITS[standings[keyOfTask(holder) ?? '']];
  for (const holder of holders) {
    const credit = creditOf(holder);
    const caption = holder.querySelector('figcaption');
    if (credit) caption?.setAttribute('data-credit', credit);
    else caption?.removeAttribute('data-credit');
  }
  const linkBefore = (holder: Element): Element | undefined =>
    links.findLast((link) => headingOf(link).compareDocumentPosition(holder) & Node.DOCUMENT_POSITION_FOLLOWING);
  for (const link of links) {
    const own = holders.filter((holder) => linkBefore(holder) === link);
    const isFinished = own.length > 0 && own.every(creditOf);
    link.classList.toggle('ticked', isFinished);
    link.title = isFinished ? 'Finished' : '';
  }
}

/** Keeps a lesson's contents true to where the reader is, and to what they have finished. */
export function keepContents(bar: HTMLElement): void {
  const links = [...bar.querySelectorAll('a')];
  const list = bar.querySelector('ol') as HTMLElement;

  const standings = loadProgress().value;
  for (const ask of document.querySelectorAll('.ask'))
    if (isSolved(standings[keyOfTask(ask) ?? ''])) showAnswer(ask, true);
  showProgress(links);
  addEventListener('storage', () => showProgress(links));
  document.addEventListener('progressed', (event) => {
    const warning = (event as CustomEvent<string | null>).detail;
    const notice = document.querySelector('.unkept') as HTMLElement;
    notice.textContent = warning ?? '';
    notice.hidden = !warning;
    showProgress(links);
  });

  const markPlace = (): void => {
    const here = links.findLast((link) => headingOf(link).getBoundingClientRect().top < innerHeight / 2);
    for (const link of links) link.ariaCurrent = link === here ? 'location' : null;
  };
  addEventListener('scroll', markPlace, { passive: true });
  markPlace();
  list.addEventListener('click', () => list.hidePopover());
}
