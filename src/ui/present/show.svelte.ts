import { tick } from 'svelte';
import type { Answer, Viewing } from '#ui/common/figure.svelte.ts';
import { handleOf, type FigureHandle } from './handle.svelte';

/**
 * Where a presentation stands: a slide, and that slide's position. The position belongs to the figure, so it is the same
 * whether the clicker or the mouse has brought it there. Requests are carried out in order.
 */
export class Show {
  slides = $state.raw<readonly HTMLElement[]>([]);
  slide: HTMLElement;
  /** The position, counted from the one that the slide opens at. The mouse can take a player back to before that. */
  clicks = $state(0);
  answer = $state.raw<Answer>();
  isBusy = $state(false);
  private viewing: Viewing = 'presenting';
  private handle: FigureHandle | undefined;
  private stopListening: (() => void) | undefined;
  private queue = Promise.resolve();

  /** Without `clicks`, the first slide stays as the reader has left it. */
  constructor(slides: readonly HTMLElement[], first: HTMLElement, clicks?: number) {
    this.slides = slides;
    this.slide = $state.raw(first);
    void this.inTurn(() => this.enter(first, clicks));
  }

  get index(): number {
    return this.slides.indexOf(this.slide);
  }

  /** Says whether there was anywhere to go. */
  next(): Promise<boolean> {
    return this.inTurn(async () => this.step(1) || this.enter(this.slides[this.index + 1], 0));
  }

  /** From the position that a slide opens at, this goes to the end of the slide before. A lone slide has none. */
  back(): Promise<boolean> {
    return this.inTurn(async () => {
      const staysOnSlide = this.clicks !== 0 || this.slides.length === 1;
      return (staysOnSlide && this.step(-1)) || this.enter(this.slides[this.index - 1], Infinity);
    });
  }

  goTo(slide: HTMLElement | undefined, clicks = 0): Promise<boolean> {
    return this.inTurn(() => this.enter(slide, clicks));
  }

  address(): Promise<string> {
    return handleOf(this.slide).address();
  }

  setViewing(viewing: Viewing): void {
    this.viewing = viewing;
    this.handle?.setViewing(viewing);
  }

  /** Gives the figure on screen back to the reader. */
  end(): void {
    this.stopListening?.();
    this.setViewing('reading');
  }

  private inTurn(request: () => Promise<boolean>): Promise<boolean> {
    const done = this.queue.then(request);
    const queue = done
      .finally(() => {
        this.readPosition();
        this.isBusy = this.queue !== queue;
      })
      .then(
        () => {},
        (error) => reportError(error),
      );
    this.queue = queue;
    this.isBusy = true;
    return done;
  }

  private readPosition(): void {
    if (!this.handle) return;
    this.clicks = this.handle.position - this.handle.opening;
    this.answer = this.handle.answer;
  }

  private step(direction: 1 | -1): boolean {
    if (!this.handle) return false;
    const wanted = this.handle.position + direction;
    if (wanted < 0 || wanted >= this.handle.length) return false;
    this.handle.seek(wanted);
    return true;
  }

  private async enter(slide: HTMLElement | undefined, clicks: number | undefined): Promise<boolean> {
    if (!slide) return false;
    const handle = handleOf(slide);
    this.stopListening?.();
    if (handle !== this.handle) this.handle?.setViewing('reading');
    this.handle = handle;
    this.slide = slide;
    handle.setViewing(this.viewing);
    await tick();
    await handle.ready;
    if (clicks !== undefined) handle.seek(handle.opening + clicks);
    this.stopListening = handle.onChange(() => this.readPosition());
    return true;
  }
}
