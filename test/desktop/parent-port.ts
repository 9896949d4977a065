// Gives a child of Node the one way to its parent that Electron gives a utility process.
import { EventEmitter } from 'node:events';
import { isMainThread } from 'node:worker_threads';
import type { MessageEvent, ParentPort } from 'electron';

if (isMainThread) {
  const send = process.send!.bind(process);
  const port = Object.assign(new EventEmitter(), {
    postMessage: (message) => void send(message),
  } satisfies Pick<ParentPort, 'postMessage'>);
  const pass = (data: unknown) => port.emit('message', { data, ports: [] } satisfies MessageEvent);

  // Messages are queued until there is a listener.
  port.once('newListener', () => process.on('message', pass));
  process.on('disconnect', () => process.exit());
  Object.assign(process, { parentPort: port, send: undefined });
}
