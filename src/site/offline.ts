import { whenIdle } from '#ui/common/idle';
import { siteAddress } from './address';
import type { KeepRequest } from './service-worker';

/** Registers the worker. Gives the way to ask the newest one to keep some files, which is repeated after an update. */
async function connect(addressesNow: () => string[] | undefined): Promise<() => void> {
  const registration = await navigator.serviceWorker.register(siteAddress('sw.js'), { updateViaCache: 'none' });
  await navigator.serviceWorker.ready;
  const pageHash = document.querySelector<HTMLMetaElement>('meta[name=release]')?.content;
  function ask(): void {
    const newest = registration.installing ?? registration.waiting ?? registration.active;
    newest?.postMessage({ addresses: addressesNow(), pageHash } satisfies KeepRequest);
  }
  registration.addEventListener('updatefound', ask);
  ask();
  return ask;
}

/** Keeps this page and whatever it has fetched, or fetches later, and nothing else. */
export async function keepThisPage(): Promise<void> {
  const ask = await connect(() => [location.href, ...performance.getEntriesByType('resource').map(({ name }) => name)]);
  new PerformanceObserver(ask).observe({ type: 'resource' });
}

/** Keeps the whole site, once the page has nothing better to do, unless the reader has asked the browser to save data. */
export async function keepWholeSite(): Promise<void> {
  if ((navigator as { connection?: { saveData?: boolean } }).connection?.saveData) return;
  await new Promise<void>((resolve) => whenIdle(resolve));
  await connect(() => undefined);
}
