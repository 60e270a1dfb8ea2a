// Keeps the site for use without a network, one cache for each release.
//
// Pages come from the newest complete cache, whichever release's worker is asked. So an update does not wait for one
// worker to hand over to the next, which Chrome puts off if any request arrives while it is stopping the old one.

declare const RELEASE: { readonly id: string; readonly files: readonly string[] };

/** What this file needs of a service worker. TypeScript's own types for one clash with those of the DOM. */
interface WorkerEvent {
  readonly request: Request;
  readonly data: { readonly opened?: string };
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const cacheOf = (release: string): string => `fewest-bends ${scope} ${release}`;
// Where release 1.0.0 kept its files.
const FIRST_CACHE = `workbox-precache-v2-${scope}`;
// Written last, with the time. A cache without it is still being filled.
const COMPLETED = `${scope}release-completed`;
const NOT_FOUND = '404.html';

/** Names under _astro/ hold a hash of the content, so a copy from any release will do. */
const isHashed = (path: string): boolean => path.startsWith('_astro/');
const isPage = (path: string): boolean => /(^|\/|\.html)$/.test(path);

/** A file of this release. A cache on the way may still hold the last release's page, and a host may send a page for anything. */
async function download(path: string): Promise<Response> {
  const known = isHashed(path) && (await caches.match(scope + path));
  if (known) return known;
  const response = await fetch(scope + path + (isHashed(path) ? '' : `?release=${RELEASE.id}`), { cache: 'no-cache' });
  const body = await response.blob();
  const isRight = isPage(path) ? (await body.text()).includes(RELEASE.id) : response.ok && !body.type.includes('html');
  if (!isRight) throw new Error(`The host did not send this release's ${path || 'front page'}.`);
  // A new response, because one that was redirected cannot answer a navigation.
  return new Response(body, {
    status: path === NOT_FOUND ? 404 : 200,
    headers: { 'content-type': response.headers.get('content-type') ?? '' },
  });
}

/** If this fails, the last release stays in use and the browser tries again at a later visit. */
async function install(): Promise<void> {
  const cache = await caches.open(cacheOf(RELEASE.id));
  const keep = async (path: string): Promise<void> => cache.put(scope + path, await download(path));
  await Promise.all(RELEASE.files.map((path) => (path === NOT_FOUND ? keep(path).catch(() => {}) : keep(path))));
  await cache.put(COMPLETED, new Response(String(Date.now())));
  void worker.skipWaiting();
}

async function newestCache(): Promise<string | undefined> {
  let newest = { cacheName: undefined as string | undefined, time: 0 };
  for (const cacheName of await caches.keys()) {
    const time = Number(await (await caches.match(COMPLETED, { cacheName }))?.text());
    if (time > newest.time) newest = { cacheName, time };
  }
  return newest.cacheName;
}

async function answer(request: Request): Promise<Response> {
  const { origin, pathname, search } = new URL(request.url);
  const path = (origin + pathname).slice(scope.length).replace(/(^|\/)index\.html$/, '$1');
  if (isHashed(path)) return (await caches.match(scope + path)) ?? fetch(request);
  const cacheName = await newestCache();
  const cached = async (file: string): Promise<Response | undefined> =>
    cacheName ? caches.match(scope + file, { cacheName }) : undefined;
  const response = await cached(path);
  if (response) return response;
  if (await cached(`${path}/`)) return Response.redirect(`${scope}${path}/${search}`);
  return fetch(request).catch(
    async () => (request.mode === 'navigate' && (await cached(NOT_FOUND))) || Response.error(),
  );
}

/** Another tab may be of any older release and still need its scripts, so this waits until one page is alone. */
async function deleteOldReleases(inUse: string): Promise<void> {
  const pages = await worker.clients.matchAll({ includeUncontrolled: true, type: 'window' });
  if (worker.registration.installing || pages.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  const [names, newest] = [await caches.keys(), await newestCache()];
  for (const name of names) {
    const isOurs = name === FIRST_CACHE || name.startsWith(cacheOf(''));
    if (isOurs && name !== newest && name !== cacheOf(inUse)) await caches.delete(name);
  }
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener(
  'message',
  (event) => event.data.opened && event.waitUntil(deleteOldReleases(event.data.opened)),
);
worker.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && event.request.url.startsWith(scope)) event.respondWith(answer(event.request));
});

export {};
