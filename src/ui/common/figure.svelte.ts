// What the components of one live figure share, and all that the presenter may know of it.
import { getContext, setContext } from 'svelte';
import type { Sentence } from '#core/scene/sentence';

export type Viewing = 'reading' | 'presenting' | 'printing';

/** For the speaker: a sentence, or parts of the page that hold formulas. */
export type Answer = { readonly sentence: Sentence } | { readonly parts: readonly Element[] };

/** The positions that a figure can be stepped through, as they stand at one moment. */
export interface Steps {
  readonly length: number;
  readonly position: number;
  /** The position that the figure opens at, from which a link counts its clicks. It is 0 unless given. */
  readonly opening?: number;
  /** To the question that is on screen now. */
  readonly answer?: Answer;
  /** False while something that decides the positions is still being fetched. */
  readonly isReady?: boolean;
  /** Also drops the reader's picks and drags, so that a position always looks the same. */
  seek(position: number): void;
}

export class Figure {
  /** The presenter sets this. No component looks it up in the page. */
  viewing = $state<Viewing>('reading');
  /** The reader has chosen another tree, so the figure's plates no longer answer it. */
  hasOtherTree = $state(false);
  /** The same holds once the reader has turned to another question about the first tree. */
  hasOtherQuestion = $state(false);
  /** A link to what the figure shows now. */
  address: (() => Promise<string> | string) | undefined;
  private readSteps: (() => Steps) | undefined;

  get steps(): Steps | undefined {
    return this.readSteps?.();
  }

  /** The outermost component offers first, and its offer stands, since it knows most about the figure. */
  offerSteps(read: () => Steps): void {
    this.readSteps ??= read;
  }
}

/** The figure that this component is a part of. The outermost component that asks for one makes it. */
export function useFigure(): Figure {
  return getContext<Figure | undefined>(Figure) ?? setContext(Figure, new Figure());
}

let liveFigures = $state.raw<readonly { element: Element; figure: Figure }[]>([]);

/** Makes a figure known to the presenter for as long as its element is in the page. Returns the undoing. */
export function registerFigure(element: Element, figure: Figure): () => void {
  const entry = { element, figure };
  liveFigures = [...liveFigures, entry];
  return () => {
    liveFigures = liveFigures.filter((other) => other !== entry);
  };
}

export function liveFiguresIn(slide: Element): Figure[] {
  return liveFigures.filter(({ element }) => slide.contains(element)).map(({ figure }) => figure);
}
