const MARGIN = 8;

/** Shows a term's definition beside it, taken from the lesson's notation. A term that is not there stays a link. */
export function defineTermsIn(box: HTMLElement): void {
  for (const term of document.querySelectorAll<HTMLElement>('[data-term]')) {
    const words = document.querySelector(`[data-notation="${term.dataset.term}"] .words`);
    if (!words) continue;
    const show = (): void => {
      box.replaceChildren(...words.cloneNode(true).childNodes);
      box.showPopover();
      const { left, top, bottom } = term.getBoundingClientRect();
      const { offsetWidth, offsetHeight } = box;
      const fitsBelow = bottom + offsetHeight + MARGIN < innerHeight;
      box.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - offsetWidth - 3 * MARGIN))}px`;
      box.style.top = `${scrollY + (fitsBelow ? bottom : top - offsetHeight)}px`;
    };
    term.setAttribute('aria-describedby', box.id);
    term.addEventListener('pointerenter', show);
    term.addEventListener('focus', show);
    term.addEventListener('click', (event) => {
      event.preventDefault();
      show();
    });
    term.addEventListener('blur', () => box.hidePopover());
    term.addEventListener('pointerleave', ({ pointerType, relatedTarget }) => {
      if (pointerType !== 'touch' && !box.contains(relatedTarget as Node)) box.hidePopover();
    });
  }
  box.addEventListener('pointerleave', () => box.hidePopover());
}
