/** Whether a key that is pressed here belongs to a box or a menu, and so is no shortcut. */
export function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches('textarea, select, input:not([type=range], [type=checkbox]), [contenteditable]')
  );
}
