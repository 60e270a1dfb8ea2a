/** Puts one element on screen alone, with all else but `companion` out of the keyboard's reach. Returns the undoing. */
export function spotlight(slide: HTMLElement, companion: Element): () => void {
  const shadowed: HTMLElement[] = [];
  for (let node = slide; node.parentElement && node !== document.body; node = node.parentElement) {
    for (const sibling of node.parentElement.children) {
      if (sibling instanceof HTMLElement && sibling !== node && sibling !== companion && !sibling.inert)
        shadowed.push(sibling);
    }
  }
  for (const node of shadowed) node.inert = true;
  slide.classList.add('on-screen');
  slide.ariaCurrent = 'true';
  // A slide may be taller than the screen, and must then scroll by keyboard.
  const tabIndex = slide.getAttribute('tabindex');
  slide.tabIndex = 0;
  // A preview in the speaker's window must not take the keys.
  if (document.hasFocus() || window === top)
    (slide.querySelector<HTMLElement>('.player') ?? slide).focus({ preventScroll: true });
  return () => {
    for (const node of shadowed) node.inert = false;
    slide.classList.remove('on-screen');
    slide.ariaCurrent = null;
    if (tabIndex === null) slide.removeAttribute('tabindex');
    else slide.setAttribute('tabindex', tabIndex);
  };
}

export function titleOf(slide: HTMLElement): string {
  const title = slide.querySelector('figcaption a, .claim-title')?.textContent;
  return slide.dataset.title ?? title ?? (slide.matches('.ask') ? 'A question' : '');
}
