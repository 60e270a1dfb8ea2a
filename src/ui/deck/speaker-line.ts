// What passes between a deck and its speaker's window.
import { escapeXml } from '#core/picture/markup';
import { plainText } from '#core/scene/sentence';
import type { Answer } from '#ui/common/figure.svelte.ts';

export interface Cue {
  readonly slide: string;
  readonly position: string;
  /** Markup of the deck's own page. */
  readonly answer: string;
  /** The link of the slide that comes next. */
  readonly next?: string;
}

/** `wants` is a click forward or back, or 0 to ask for the cue. */
export type Message = { readonly cue: Cue } | { readonly wants: number };

/** Each tab has a line of its own, which outlasts a reload, so that a second copy of the deck is left alone. */
export function lineOfThisTab(): string {
  window.name ||= `deck-${Math.random().toString(36).slice(2)}`;
  return window.name;
}

export function markupOf(answer: Answer | undefined): string {
  if (!answer) return '';
  if ('sentence' in answer) return `<p>${escapeXml(plainText(answer.sentence))}</p>`;
  return answer.parts.map((part) => `<div>${part.innerHTML}</div>`).join('');
}
