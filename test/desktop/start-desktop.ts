import { registerHooks } from 'node:module';
import { apiClient } from '../support/api-client.ts';
import { becomeReady, pageFetch } from './electron.ts';

/** Runs desktop.ts on the stand-in, once in a process. `beforeReady` acts as the system might. */
export async function startOnStandIn(beforeReady = () => {}) {
  const standIn = new URL('electron.ts', import.meta.url).href;
  registerHooks({
    resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context),
  });
  await import('../../src-main/desktop.ts');
  beforeReady();
  becomeReady();
  await new Promise(setImmediate);
  return apiClient((path, init) => pageFetch(`trapline://app${path}`, init));
}
