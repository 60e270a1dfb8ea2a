import { mount, unmount, type ComponentProps } from 'svelte';
import Presenter from './Presenter.svelte';
import { Show } from './show.svelte';

interface Options extends Pick<ComponentProps<typeof Presenter>, 'onpassend' | 'onplace'> {
  readonly first?: HTMLElement;
  /** Without this, the first slide stays as the reader has left it. */
  readonly clicks?: number;
  readonly onleave?: () => void;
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
