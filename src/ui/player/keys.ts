import { isTyping } from '#ui/common/typing';

export type Command = 'back' | 'next' | 'start' | 'end' | 'play';

const COMMANDS: Readonly<Record<string, Command>> = {
  ArrowLeft: 'back',
  ArrowRight: 'next',
  Home: 'start',
  End: 'end',
  ' ': 'play',
};

/** What a key press asks of the player, if it is meant for the player at all. */
export function commandOf(event: KeyboardEvent): Command | undefined {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isTyping(event.target))
    return undefined;
  // Space presses a focused button, as everywhere else.
  if (event.key === ' ' && (event.target as Element).matches('button, summary, [type=checkbox]')) return undefined;
  return COMMANDS[event.key];
}
