// While a lesson is presented, its address is `?present&click=<n>#<id>`, so that a reload keeps the place.
import { replaceAddress } from '#ui/common/address';

const PARTS = '.lesson :is(figure.figure, .claim, .ask):not(figure *, [data-off-stage])';

/** What is folded away in an aside stays out. */
function partsOfLesson(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(PARTS)].filter((part) => part.checkVisibility());
}

/** Past its end a presentation goes on to the next lesson, and before its start to the end of the last. */
function leaveForNeighbour(direction: number): void {
  const neighbour = document.querySelector<HTMLAnchorElement>(direction > 0 ? 'a[rel=next]' : 'a[rel=prev]');
  if (neighbour) location.assign(`${neighbour.pathname}?present${direction > 0 ? '' : '=end'}`);
}

/** Presents the lesson from one of its parts, or from the first that is in view. */
async function presentFrom(wanted: HTMLElement | null | undefined, clicks = 0): Promise<void> {
  const parts = partsOfLesson();
  const first = wanted ?? parts.find((part) => part.getBoundingClientRect().bottom > innerHeight / 2) ?? parts.at(-1);
  const isEmbedded = new URLSearchParams(location.search).has('embed');
  const { present } = await import('#ui/present/present');
  if (isEmbedded) return present(parts, { first, clicks });
  present(parts, {
    first,
    clicks,
    onpassend: leaveForNeighbour,
    onplace: ({ id }, click) => replaceAddress(`?present${click === 0 ? '' : `&click=${click}`}#${id}`),
    onleave: () => replaceAddress(location.pathname),
  });
}

export function offerPresenting(): void {
  document.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest('[data-present]');
    if (button) void presentFrom(button.closest('figure'));
  });
  const query = new URLSearchParams(location.search);
  if (!query.has('present')) return;
  const linked = document.getElementById(location.hash.slice(1))?.closest<HTMLElement>(PARTS);
  linked?.closest('details')?.setAttribute('open', '');
  if (query.get('present') === 'end') void presentFrom(partsOfLesson().at(-1), Infinity);
  else void presentFrom(linked ?? partsOfLesson()[0], Math.trunc(Number(query.get('click'))) || 0);
}
