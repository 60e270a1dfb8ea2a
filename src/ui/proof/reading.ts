// Which step of a proof is being read, and which of its symbols is pointed at.

/** The step under the reader's eye: a little way into the space that the picture leaves for the text. */
function stepInView(steps: readonly HTMLElement[], picture: Element): number {
  const shown = picture.getBoundingClientRect();
  const text = steps[0].getBoundingClientRect();
  const top = shown.left < text.right && text.left < shown.right ? Math.max(0, shown.bottom) : 0;
  const line = top + (top > 0 ? 0.22 : 0.42) * (innerHeight - top);
  return Math.max(
    0,
    steps.findLastIndex((step) => step.getBoundingClientRect().top <= line),
  );
}

/** Reports the step that the reader scrolls to, clicks in or tabs to. Returns the way to stop. */
export function followReading(
  steps: readonly HTMLElement[],
  picture: Element,
  followsScrolling: () => boolean,
  report: (step: number) => void,
): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: true };
  let inView = stepInView(steps, picture);
  let chosenAt = -Infinity;
  const onScroll = (): void => {
    if (!followsScrolling()) return;
    const now = stepInView(steps, picture);
    // The scroll that brings a focused step into view is not the reader moving on.
    if (now !== inView && performance.now() - chosenAt > 300) report(now);
    inView = now;
  };
  addEventListener('scroll', onScroll, options);
  steps.forEach((step, index) => {
    step.tabIndex = 0;
    step.addEventListener(
      'focusin',
      () => {
        chosenAt = performance.now();
        report(index);
      },
      options,
    );
  });
  if (followsScrolling()) report(inView);
  return () => listening.abort();
}

function texOf(symbol: HTMLElement): string {
  const tex = symbol.dataset.symbol ?? symbol.querySelector('annotation')?.textContent ?? '';
  return tex.replaceAll(/\s/g, '').replace(/^\\(?:fresh|focus|bend|picked|witness)\{(.*)\}$/, '$1');
}

/** Marks the formulas of a step that mean something in its picture. The first of each is a stop for the keyboard. */
export function markSymbols(step: HTMLElement, isKnown: (tex: string) => boolean): void {
  const seen = new Set<string>();
  for (const symbol of step.querySelectorAll<HTMLElement>('.katex, [data-symbol]')) {
    if (symbol.closest('button, a')) continue;
    const tex = texOf(symbol);
    symbol.classList.toggle('points', isKnown(tex));
    // Parts of a formula are hidden from screen readers, which get its MathML, and so may not take the focus.
    if (isKnown(tex) && !seen.has(tex) && !symbol.closest('[aria-hidden]')) {
      symbol.tabIndex = 0;
      seen.add(tex);
    } else symbol.removeAttribute('tabindex');
  }
}

/** Reports the symbol that is pointed at, tapped or focused, with its step; and nothing when it is left. */
export function followPointing(
  steps: readonly HTMLElement[],
  report: (pointed?: { step: number; tex: string }) => void,
): void {
  steps.forEach((element, step) => {
    // Not pointerover, which also fires when the page scrolls under a resting mouse.
    for (const type of ['pointermove', 'click', 'focusin'])
      element.addEventListener(type, ({ target }) => {
        const symbol = (target as Element).closest<HTMLElement>('.points');
        report(symbol ? { step, tex: texOf(symbol) } : undefined);
      });
    element.addEventListener('focusout', () => report());
    // A finger leaves as soon as it is lifted, and the light should outlast the tap.
    element.addEventListener(
      'pointerleave',
      ({ pointerType }) => pointerType !== 'touch' && !element.querySelector('.points:focus') && report(),
    );
  });
}
