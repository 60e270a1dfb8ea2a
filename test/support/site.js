import { serveSite } from '#cli/server';

/** Serves a built site on a free port. */
export async function startSite(folder = 'dist', base = '/') {
  const server = await serveSite(folder, 0, base);
  return {
    server,
    url: `http://127.0.0.1:${server.address().port}${base}`,
    stop() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
