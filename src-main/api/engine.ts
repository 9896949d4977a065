import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Refusal, say } from '../../src-shared/text/message.ts';
import { type CallPort, exchangeCalls, type Remote } from '../workers/calls.ts';
import { threadEntry } from '../workers/thread.ts';
import type { Api } from './create-api.ts';
import type { Desktop, EngineCalls, EngineState } from './engine-calls.ts';
import { pages } from './pages.ts';
import { refusalReply, respond, respondToFailure } from './reply.ts';

const LARGEST_BODY_BYTES = 32 * 2 ** 20;

/** As Electron's `utilityProcess.fork` gives it. */
export interface EngineProcess extends CallPort {
  once(event: 'exit', listener: () => void): unknown;
  kill(): unknown;
}

interface EngineOptions {
  /** Takes the place of the user's settings folder and projects folder. */
  home?: string;
  desktop?: Desktop;
  onChange?(state: EngineState): void;
}

interface RunningEngine {
  child: EngineProcess;
  ready: Promise<Remote<EngineCalls>>;
}

/**
 * The whole app as one handler, for the window and the loopback server alike. The work is done in
 * a process of its own, because a thread that runs out of memory can take its process with it. If
 * that one ends, the calls in hand fail, and the next call starts another on the same project.
 */
export class Engine implements Api {
  readonly #fork: (program: string) => EngineProcess;
  readonly #options: EngineOptions;
  readonly #uploadFolder = mkdtempSync(join(tmpdir(), 'trapline-'));
  readonly #app = new Hono();
  #running: RunningEngine | undefined;
  #project: string | null | undefined;
  #isClosed = false;

  constructor(fork: (program: string) => EngineProcess, options: EngineOptions = {}) {
    [this.#fork, this.#options] = [fork, options];
    const onError = (): Response => respond(refusalReply(say('api.tooLarge'), 413));
    this.#app
      .onError(respondToFailure)
      .route('/', pages)
      .all('/api/*', bodyLimit({ maxSize: LARGEST_BODY_BYTES, onError }), async ({ req }) => {
        const { url, method, raw } = req;
        const body = raw.body ? new Uint8Array(await req.arrayBuffer()) : undefined;
        return respond(await (await this.#remote()).answer({ url, method, body }));
      });
  }

  /** Opens the project asked for, or else the last one, or on a first start the example. */
  async start(path?: string): Promise<void> {
    this.#project = path;
    await this.#remote();
  }

  fetch(request: Request): Response | Promise<Response> {
    return this.#app.fetch(request);
  }

  /** Null leads to the start screen. */
  async open(path: string | null): Promise<void> {
    await (await this.#remote()).open(path);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const running = this.#running;
    // An engine that ends meanwhile has nothing left to close.
    await running?.ready.then((remote) => remote.close()).catch(() => {});
    running?.child.kill();
    await rm(this.#uploadFolder, { recursive: true, force: true, maxRetries: 3 });
  }

  #remote(): Promise<Remote<EngineCalls>> {
    if (this.#isClosed) throw new Refusal('api.unreachable');
    return (this.#running ??= this.#launch()).ready;
  }

  #launch(): RunningEngine {
    const { home, desktop } = this.#options;
    const child = this.#fork(fileURLToPath(threadEntry('api/engine-process.ts')));
    const lost = new Promise<never>((_, reject) => {
      child.once('exit', () => {
        this.#running = undefined;
        reject(new Refusal('api.interrupted'));
      });
    });
    const changed = (state: EngineState): void => {
      this.#project = state.open;
      this.#options.onChange?.(state);
    };
    const remote = exchangeCalls<EngineCalls>(child, { ...desktop, changed }, lost);
    const path = this.#project;
    // If opening this project is what ends the engine, the next one does not try.
    this.#project = null;
    const how = { path, home, uploadFolder: this.#uploadFolder, hasDesktop: desktop !== undefined };
    return { child, ready: remote.start(how).then(() => remote) };
  }
}
