/** Says so when a script fails to arrive, since whatever needed it would otherwise just not answer. */
export function reportLoadFailures(): void {
  const notice = document.querySelector<HTMLElement>('.load-failure');
  const show = (): void => void notice?.removeAttribute('hidden');
  addEventListener('vite:preloadError', show);
  addEventListener('astro:hydration-error', show);
  notice?.querySelector('button')?.addEventListener('click', () => location.reload());
}
