// A thread whose server accepts nobody until it is woken.
import { createServer } from 'node:http';
import { parentPort, workerData } from 'node:worker_threads';

const server = createServer((_, response) => response.end('slow'));
server.listen({ port: 0, host: '127.0.0.1', backlog: 1 }, () => {
  parentPort!.postMessage(server.address());
  Atomics.wait(workerData, 0, 0);
});
