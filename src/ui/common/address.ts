// Browsers drop addresses longer than about 2 MB, and rewriting one near that size at every step is slow.
const LONGEST_IN_ADDRESS_BAR = 200_000;

/** Whether the address names something to show, unlike a plain anchor such as #main. */
export function hasLink(): boolean {
  return location.hash.includes('=');
}

/** Keeps the address bar equal to what is shown, without filling the history. */
export function showInAddress(hash: string): void {
  try {
    history.replaceState(null, '', hash.length <= LONGEST_IN_ADDRESS_BAR ? `#${hash}` : location.pathname);
  } catch {
    // Some browsers limit how often this may happen; the next step tries again.
  }
}
