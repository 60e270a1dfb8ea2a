import { siteAddress } from './address';

/** Caches the site for use without a network, and tells the worker which release this page needs kept. */
export async function keepOffline(): Promise<void> {
  const { active } = await navigator.serviceWorker.register(siteAddress('sw.js'), { updateViaCache: 'none' });
  active?.postMessage({ opened: document.querySelector<HTMLMetaElement>('meta[name=release]')?.content });
}
