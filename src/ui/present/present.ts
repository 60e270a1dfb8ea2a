import { mount, unmount } from 'svelte';
import Presenter from './Presenter.svelte';

/** Fills the screen with these figures, one at a time. */
export function present(slides: readonly HTMLElement[]): void {
  if (document.documentElement.classList.contains('presenting')) return;
  const opener = document.activeElement as HTMLElement | null;
  const presenter = mount(Presenter, {
    target: document.body,
    props: {
      slides,
      onleave(last: HTMLElement): void {
        void unmount(presenter);
        last.scrollIntoView({ block: 'center' });
        (slides.length === 1 ? opener : last.querySelector<HTMLElement>('button'))?.focus({ preventScroll: true });
      },
    },
  });
}
