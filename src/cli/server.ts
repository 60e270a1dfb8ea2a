import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.txt': 'text/plain; charset=utf-8',
};

/** The real path of what an address names, if that lies inside the site. */
async function locate(root: string, base: string, pathname: string): Promise<string | undefined> {
  if (!`${pathname}/`.startsWith(base)) return undefined;
  try {
    const path = await realpath(join(root, decodeURIComponent(pathname.slice(base.length))));
    return `${path}${sep}`.startsWith(`${root}${sep}`) ? path : undefined;
  } catch {
    return undefined;
  }
}

async function respond(root: string, base: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405, { allow: 'GET, HEAD' }).end();
  // Repeated slashes go, or a redirect to "//name/" would point at another host.
  const { pathname, search } = new URL(`http://localhost/${request.url?.replace(/^[/\\]+/, '')}`);
  let path = await locate(root, base, pathname);
  if (path && (await stat(path)).isDirectory()) {
    if (!pathname.endsWith('/'))
      return void response.writeHead(301, { location: `${pathname.replace(/^\/+/, '/')}/${search}` }).end();
    path = await locate(root, base, `${pathname}index.html`);
  }
  const file = path ?? join(root, '404.html');
  const body = await readFile(file).catch(() => 'Not found');
  const type = TYPES[extname(file)] ?? 'application/octet-stream';
  response
    .writeHead(path ? 200 : 404, {
      'content-type': type,
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
    })
    .end(body);
}

/** Serves one folder, and nothing outside it, on loopback. Port 0 takes any free port. */
export async function serveSite(folder: string, port: number, base = '/'): Promise<Server> {
  const root = await realpath(folder);
  const server = createServer((request, response) => {
    respond(root, base, request, response).catch(() => response.writeHead(400).end('Bad request'));
  });
  return new Promise((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', () => resolve(server)),
  );
}
