import { flushSync, untrack } from 'svelte';
import { liveFiguresIn, type Answer, type Steps, type Viewing } from '#ui/common/figure.svelte.ts';
import { reveal } from '#ui/common/solved';

/** Whoever drives a slide from outside uses this, and nothing else. */
export interface FigureHandle {
  readonly ready: Promise<void>;
  readonly length: number;
  readonly position: number;
  /** The position that the slide opens at. */
  readonly opening: number;
  /** To the question now on screen, for the speaker. */
  readonly answer: Answer | undefined;
  /** Also drops the reader's picks and drags. */
  seek(position: number): void;
  setViewing(viewing: Viewing): void;
  /** A link to what the slide shows now. */
  address(): Promise<string>;
  /** Returns the way to stop listening. */
  onChange(listener: () => void): () => void;
}

// A figure whose script does not arrive must not hold up the talk.
const MOST_WAIT_MS = 5000;

/**
 * The steps of a slide that has none of its own. Its questions are answered one by one. Then its plates are shown, as the
 * answer to its figure, for as long as `arePlatesTrue` says that the figure still asks what they answer.
 */
function staticSteps(slide: HTMLElement, arePlatesTrue: () => boolean): () => Steps {
  const asks = [slide, ...slide.children].filter((part) => part.matches('.ask'));
  const allPlates = [...slide.querySelectorAll('.plate:not([data-opening])')];
  const countAnswered = (): number => asks.filter((ask) => ask.hasAttribute('data-done')).length;
  let answered = $state(countAnswered());
  let platesShown = $state(0);
  slide.addEventListener('answered', () => (answered = countAnswered()));

  function seek(position: number): void {
    asks.forEach((ask, i) => reveal(ask, i < position));
    platesShown = Math.max(0, position - asks.length);
    allPlates.forEach((plate, i) => plate.classList.toggle('shown', i === platesShown - 1));
  }

  return () => {
    const plates = arePlatesTrue() ? allPlates : [];
    const replies = asks.map((ask) => ask.querySelector('[data-right] + .reply'));
    const parts = (asks.length > 0 ? replies : plates.map((plate) => plate.lastElementChild)).filter(
      (part) => part !== null,
    );
    return { length: 1 + asks.length + plates.length, position: answered + platesShown, answer: { parts }, seek };
  };
}

function watch(effect: () => void): () => void {
  return $effect.root(() => {
    $effect(effect);
  });
}

function makeHandle(slide: HTMLElement): FigureHandle {
  const waitsForScript = slide.querySelector('astro-island .panel') !== null;
  const figures = (): ReturnType<typeof liveFiguresIn> => liveFiguresIn(slide);
  const fallback = staticSteps(
    slide,
    () => !figures().some((figure) => figure.hasOtherTree || figure.hasOtherQuestion),
  );
  const ownSteps = (): Steps | undefined => figures().find((figure) => figure.steps)?.steps;
  const steps = (): Steps => ownSteps() ?? fallback();
  let viewing = $state<Viewing>('reading');

  // A figure may come alive after its slide is on screen, and is then told how it is being viewed.
  watch(() => figures().forEach((figure) => (figure.viewing = viewing)));

  const ready = new Promise<void>((resolve) => {
    setTimeout(resolve, MOST_WAIT_MS);
    watch(() => {
      const isAlive = !waitsForScript || figures().length > 0;
      if (isAlive && steps().isReady !== false) resolve();
    });
  });

  return {
    ready,
    get length() {
      return steps().length;
    },
    get position() {
      return steps().position;
    },
    get opening() {
      return steps().opening ?? 0;
    },
    get answer() {
      return steps().answer;
    },
    seek(position) {
      const { length, seek } = steps();
      seek(Math.max(0, Math.min(position, length - 1)));
      flushSync();
    },
    setViewing(next) {
      viewing = next;
      // A reader gets the live figure back in place of a plate.
      if (next === 'reading' && slide.querySelector('.plate.shown')) fallback().seek(0);
    },
    async address() {
      // A deck's slide has the address of its place in a lesson.
      const own = slide.dataset.address ?? (await figures()[0]?.address?.());
      return new URL(own ?? `${location.pathname}#${slide.id}`, location.href).href;
    },
    onChange: (listener) =>
      watch(() => {
        steps();
        untrack(listener);
      }),
  };
}

const handles = new WeakMap<HTMLElement, FigureHandle>();

/** A slide's figure comes alive once it is on screen, so ask for its handle only then. */
export function handleOf(slide: HTMLElement): FigureHandle {
  const handle = handles.get(slide) ?? makeHandle(slide);
  handles.set(slide, handle);
  return handle;
}
