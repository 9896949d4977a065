import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Refusal, say } from '../src-shared/text/message.ts';
import type { Api } from './api/create-api.ts';

const OWN_NAMES = ['127.0.0.1', 'localhost'];

export interface Server {
  /** With the token. */
  url: string;
  close: () => Promise<void>;
}

function sameText(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Keeps out other pages in the user's browser, which can reach loopback too. */
function turnAway({ headers, url }: Request, port: number, token: string): Response | undefined {
  const host = headers.get('host');
  const origin = headers.get('origin');
  const isOwnHost = OWN_NAMES.some((name) => host === new URL(`http://${name}:${port}`).host);
  if (!isOwnHost || (origin !== null && origin !== `http://${host}`)) {
    return new Response(null, { status: 403 });
  }
  const isPage = /^\/(assets\/[\w.-]+|favicon\.ico)?$/.test(new URL(url).pathname);
  if (isPage || sameText(headers.get('authorization') ?? '', `Bearer ${token}`)) return undefined;
  return Response.json({ reason: say('api.noToken') }, { status: 401 });
}

/** Serves the app on loopback. Port 0 takes any free one. Closing the server closes `api`. */
export async function startServer(api: Api, wantedPort = 0): Promise<Server> {
  const server = createServer().listen(wantedPort, '127.0.0.1');
  await once(server, 'listening').catch(async () => {
    await api.close();
    throw new Refusal('api.portTaken', { port: wantedPort });
  });
  const { port } = server.address() as AddressInfo;
  const token = randomBytes(24).toString('base64url');
  const listener = getRequestListener(
    (request) => turnAway(request, port, token) ?? api.fetch(request),
    { overrideGlobalObjects: false },
  );
  server.on('request', (request, response) => void listener(request, response));

  return {
    url: `http://127.0.0.1:${port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections();
      await api.close();
    },
  };
}
