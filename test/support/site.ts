import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serveSite } from '#cli/server';

interface Site {
  readonly server: Server;
  readonly url: string;
  stop(): Promise<unknown>;
}

/** Serves a built site on a free port. */
export async function startSite(folder = 'dist', base = '/'): Promise<Site> {
  const server = await serveSite(folder, 0, base);
  return {
    server,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    stop() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
