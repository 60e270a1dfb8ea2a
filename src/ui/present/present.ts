import { mount, unmount } from 'svelte';
import Presenter from './Presenter.svelte';
import { Show } from './show.svelte';

interface Options {
  readonly first?: HTMLElement;
  /** Without this, the first slide stays as the reader has left it. */
  readonly clicks?: number;
  readonly onleave?: () => void;
  readonly onpassend?: (direction: number) => void;
  readonly onplace?: (slide: HTMLElement, clicks: number) => void;
}

let isPresenting = false;

/** Fills the screen with these parts of the page, one at a time. */
export function present(
  slides: readonly HTMLElement[],
  { first = slides[0], clicks, onleave, ...hooks }: Options = {},
): void {
  if (isPresenting) return;
  isPresenting = true;
  const opener = document.activeElement as HTMLElement | null;
  const show = new Show(slides, first, clicks);
  const presenter = mount(Presenter, {
    target: document.body,
    props: {
      show,
      ...hooks,
      onleave(): void {
        const last = show.slide;
        isPresenting = false;
        void unmount(presenter);
        onleave?.();
        last.scrollIntoView({ block: 'center' });
        (last === first ? opener : last.querySelector<HTMLElement>('button'))?.focus({ preventScroll: true });
      },
    },
  });
}
