// Safari cannot say when a page is idle, so there the work simply waits a little.
const FALLBACK_MS = 200;

/** Does some work once the page has nothing more urgent to do. Returns the way to cancel it. */
export function whenIdle(work: () => void): () => void {
  if (!globalThis.requestIdleCallback) {
    const timer = setTimeout(work, FALLBACK_MS);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(work);
  return () => cancelIdleCallback(request);
}
