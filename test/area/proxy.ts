import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect, type Socket } from 'node:net';
import { pipeline } from 'node:stream';

/** A proxy on this computer. Whatever it is asked for, it leads only to the stand-in on `port`. */
export async function startProxy(port: number, login?: string) {
  const tunnels: string[] = [];
  const sockets: Socket[] = [];
  const server = createServer().on('connect', ({ url, headers }, client: Socket) => {
    tunnels.push(url!);
    sockets.push(client.on('error', () => {}));
    if (login && headers['proxy-authorization'] !== `Basic ${btoa(login)}`) {
      return client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    }
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(client, connect(port, '127.0.0.1'), client, () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    tunnels,
    host: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    async [Symbol.asyncDispose]() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
