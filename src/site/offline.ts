import { siteAddress } from './address';

/**
 * Caches the site for use without a network. A new release waits until the reader moves to another page, or opens the
 * site again: an open page may still need scripts of the old one.
 */
export async function keepOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register(siteAddress('sw.js'), { updateViaCache: 'none' });
  if (!registration.waiting || !serviceWorker.controller) return;
  serviceWorker.addEventListener('controllerchange', () => location.reload(), { once: true });
  registration.waiting.postMessage({ type: 'SKIP_WAITING' });
}
