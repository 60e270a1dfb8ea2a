// Keeps the site for use without a network.
//
// Installing fetches nothing. A page asks for what it wants kept: an assignment for its own files, and most others for the
// whole site. Every file is stored under a name that holds a hash of its content, so a new release fetches only what changed.
// Pages are stored after the files that they need, so a page that is in the cache always works.
//
// The newest release is the one whose worker was installed last. Its list of files is kept in the cache, where any worker
// can read it. So an update does not wait for one worker to hand over to the next, which Chrome puts off if any request
// arrives while it is stopping the old one.

/** Each path of a release with the hash of its content. A name under _astro/ holds its hash already, and has ''. */
type Release = Readonly<Record<string, string>>;
declare const RELEASE: Release;

/** What a page asks for. */
export interface KeepRequest {
  /** The addresses to keep. Without them, it is the whole site. */
  readonly addresses?: readonly string[];
  /** The hash of the page that asks. */
  readonly pageHash: string | undefined;
}

/** What this file needs of a service worker. TypeScript's own types for one clash with those of the DOM. */
interface WorkerEvent {
  readonly request: Request;
  readonly data: KeepRequest;
  readonly source: { readonly id: string };
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ id: string; url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const CACHE = `fewest-bends ${scope}`;
const NEWEST_RELEASE = `${scope}newest-release`;
const NOT_FOUND = '404.html';

const isHashed = (path: string): boolean => path.startsWith('_astro/');
const isPage = (path: string): boolean => /(^|\/|\.html)$/.test(path);
const keyOf = (path: string, hash: string): string => scope + path + (hash && `?release=${hash}`);

function pathOf(address: string): string {
  const { origin, pathname } = new URL(address);
  return (origin + pathname).slice(scope.length).replace(/(^|\/)index\.html$/, '$1');
}

/** A cache on the way may still hold the last release's page, and a host may send a page for anything. */
async function download(path: string, hash: string, isRetry = false): Promise<Response> {
  // The page that asks has just fetched its scripts, and a name that holds a hash cannot be out of date.
  const response = await fetch(keyOf(path, hash), { cache: isHashed(path) && !isRetry ? 'force-cache' : 'no-cache' });
  const body = await response.blob();
  const isRight = isPage(path) ? (await body.text()).includes(hash) : response.ok && !body.type.includes('html');
  if (!isRight && isHashed(path) && !isRetry) return download(path, hash, true);
  if (!isRight) throw new Error(`The host did not send this release's ${path || 'front page'}.`);
  // A new response, because one that was redirected cannot answer a navigation.
  return new Response(body, {
    status: path === NOT_FOUND ? 404 : 200,
    headers: { 'content-type': response.headers.get('content-type') ?? '' },
  });
}

async function keepFile(cache: Cache, path: string): Promise<void> {
  const key = keyOf(path, RELEASE[path]);
  if (await cache.match(key)) return;
  // Earlier releases had caches of their own, which may hold the very same script or font.
  const response = (await caches.match(key)) ?? (await download(path, RELEASE[path]));
  await cache.put(key, response);
  if (isHashed(path)) return;
  for (const copy of await cache.keys(scope + path, { ignoreSearch: true }))
    if (copy.url !== key) await cache.delete(copy);
}

/** Another tab may be of any older release and still need its scripts, so this waits until a page of this one is alone. */
async function deleteOldFiles(cache: Cache, askerId: string, pageHash: string | undefined): Promise<void> {
  const pages = await worker.clients.matchAll({ includeUncontrolled: true, type: 'window' });
  const isAlone = pages.every(({ id, url }) => id === askerId || !url.startsWith(scope));
  if (!isAlone || !pageHash || !Object.values(RELEASE).includes(pageHash)) return;
  if (JSON.stringify(await newestRelease()) !== JSON.stringify(RELEASE)) return;
  for (const { url } of await cache.keys())
    if (url !== NEWEST_RELEASE && !(pathOf(url) in RELEASE)) await cache.delete(url);
  for (const name of await caches.keys())
    if (name.startsWith(`${CACHE} `) || name === `workbox-precache-v2-${scope}`) await caches.delete(name);
}

/** If this fails, what has arrived is kept, and the next page that asks goes on from there. */
async function keep({ addresses, pageHash }: KeepRequest, askerId: string): Promise<void> {
  const cache = await caches.open(CACHE);
  const paths = addresses?.map(pathOf).filter((path) => path in RELEASE) ?? Object.keys(RELEASE);
  await Promise.all(paths.filter((path) => !isPage(path)).map((path) => keepFile(cache, path)));
  // Some hosts send their own page for what is not found, and the site works without ours.
  await Promise.all(
    paths
      .filter(isPage)
      .map((path) => (path === NOT_FOUND ? keepFile(cache, path).catch(() => {}) : keepFile(cache, path))),
  );
  // A worker that is still waiting for its turn cannot claim the page, and need not: the last one reads the same cache.
  await worker.clients.claim().catch(() => {});
  if (!addresses) await deleteOldFiles(cache, askerId, pageHash);
}

async function newestRelease(): Promise<Release> {
  return (await caches.match(NEWEST_RELEASE, { cacheName: CACHE }))?.json() ?? RELEASE;
}

async function answer(request: Request): Promise<Response> {
  const path = pathOf(request.url);
  if (isHashed(path)) return (await caches.match(scope + path)) ?? fetch(request);
  const release = await newestRelease();
  if (`${path}/` in release) return Response.redirect(`${scope}${path}/${new URL(request.url).search}`);
  const kept = path in release && (await caches.match(keyOf(path, release[path])));
  if (kept) return kept;
  const anyCopyOf = (file: string): Promise<Response | undefined> => caches.match(scope + file, { ignoreSearch: true });
  try {
    return await fetch(request);
  } catch {
    // Without a network, an older release's page is better than none.
    return (await anyCopyOf(path)) || (request.mode === 'navigate' && (await anyCopyOf(NOT_FOUND))) || Response.error();
  }
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.put(NEWEST_RELEASE, new Response(JSON.stringify(RELEASE)));
  void worker.skipWaiting();
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener(
  'message',
  (event) => 'pageHash' in event.data && event.waitUntil(keep(event.data, event.source.id)),
);
worker.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && event.request.url.startsWith(scope)) event.respondWith(answer(event.request));
});
