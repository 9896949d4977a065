import { fork } from 'node:child_process';
import type { EngineProcess } from './engine.ts';

/** Starts the engine where there is no Electron. */
export function forkEngine(program: string): EngineProcess {
  const child = fork(program, {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  return {
    // What cannot be sent fails when the process is found to have ended.
    postMessage: (message) => child.send?.(message as object, () => {}),
    on: (event, listener) => child.on(event, (message) => listener(message as never)),
    // A process that could not be started gives an error in place of an exit.
    once: (event, listener) => child.once(event, listener).once('error', listener),
    kill: () => child.kill('SIGKILL'),
  };
}
