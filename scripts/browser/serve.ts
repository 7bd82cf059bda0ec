import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

/** Nested, so that an address that takes the root for granted fails. */
const BASE_PATH = '/some/nested/path/';

/** Serves built files on loopback, as a plain static host would. */
export async function serve(folder: string) {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new Error(`${folder} has no index.html. Build the app first: npm run build.`);
  }
  const sendFile = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(BASE_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(BASE_PATH.length - 1);
    sendFile(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    base: `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE_PATH}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
