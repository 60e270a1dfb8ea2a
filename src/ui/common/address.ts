// Browsers drop addresses longer than about 2 MB, and rewriting one near that size at every step is slow.
const LONGEST_IN_ADDRESS_BAR = 200_000;

/** Whether the address names something to show, unlike a plain anchor such as #main. */
export function hasLink(): boolean {
  return location.hash.includes('=');
}

// WebKit allows 100 changes of address in 10 seconds.
const GAP_MS = 125;
let timer: ReturnType<typeof setTimeout> | undefined;
let writtenAt = -Infinity;

/** Keeps the address bar equal to what is shown, without filling the history. */
export function showInAddress(hash: string, onWrite?: () => void): void {
  replaceAddress(hash.length <= LONGEST_IN_ADDRESS_BAR ? `#${hash}` : location.pathname, onWrite);
}

/** In a burst of changes, the last one is always written. */
export function replaceAddress(next: string, onWrite?: () => void): void {
  const address = location.href;
  const write = (): void => {
    // Meanwhile the reader may have followed a link.
    if (location.href !== address) return;
    writtenAt = performance.now();
    try {
      history.replaceState(null, '', next);
    } catch {
      timer = setTimeout(write, 8 * GAP_MS);
    }
    onWrite?.();
  };
  clearTimeout(timer);
  const wait = writtenAt + GAP_MS - performance.now();
  if (wait > 0) timer = setTimeout(write, wait);
  else write();
}
