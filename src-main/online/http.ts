import { setTimeout as sleep } from 'node:timers/promises';
import { Cancelled, type Message, Refusal, say } from '../../src-shared/text/message.ts';
import type { NetworkPassage, Passages } from './passages.ts';
import { type Answer, type Asking, Transfer } from './transfer.ts';

/** In milliseconds. */
export interface Patience {
  /** The longest that a server may send nothing. */
  silence: number;
  /** The pause before each further try. A try that gets further starts them afresh. */
  pauses: readonly number[];
  /** The least pause after "too many requests". */
  rateLimit: number;
}

export const USUAL_PATIENCE: Patience = {
  silence: 30_000,
  pauses: [2_000, 8_000, 30_000],
  rateLimit: 30_000,
};

/** What all the requests of one download share. */
export interface Connection {
  cancel: AbortSignal;
  patience: Patience;
  passages: Passages;
  onPause(message: Message): void;
}

interface Setback {
  refusal: Refusal;
  leastPause: number;
  /** No connection could be made. */
  isShut?: boolean;
}

export const NOT_FOUND = 404;
const TOO_MANY_REQUESTS = 429;
/** A server that asks for a longer wait is not tried again. */
const LONGEST_PAUSE = 120_000;
const UNREACHABLE = /^(ENOTFOUND|EAI_AGAIN|ECONNREFUSED|E(NET|HOST)UNREACH|EADDRNOTAVAIL)$/;
const TIMED_OUT = /^(ETIMEDOUT|UND_ERR_CONNECT_TIMEOUT)$/;

/** The downloads that some server has answered, and so were not begun offline. */
const begun = new WeakSet<Passages>();

/** A successful answer, or 404. Setbacks that may pass are tried again, and all else is refused. */
export async function request(
  address: string,
  asking: Asking,
  connection: Connection,
): Promise<Answer> {
  const { cancel, patience } = connection;
  const url = new URL(address);
  const { host } = url;
  const passages = await connection.passages.to(url);
  const transfer = new Transfer(url, asking);
  for (let tries = 0; ;) {
    const [passage, keptBefore] = [passages[0]!, transfer.keptBytes];
    const outcome = await transfer.attempt(passage, patience.silence, cancel).then(
      (answer) => judge(answer, host, patience),
      (error: unknown) => setbackFrom(error, host, passage, cancel),
    );
    if ('status' in outcome || !outcome.isShut) begun.add(connection.passages);
    if ('status' in outcome) return outcome;
    if (outcome.isShut && passages.length > 1) {
      await passages.shift()!.dispatcher.destroy();
      continue;
    }
    // Being offline is the usual state in the field, and should be said at once.
    if (outcome.isShut && !begun.has(connection.passages)) throw outcome.refusal;
    if (transfer.keptBytes > keptBefore) tries = 0;
    const planned = patience.pauses[tries++];
    if (planned === undefined || outcome.leastPause > LONGEST_PAUSE) throw outcome.refusal;
    const pause = Math.max(planned, outcome.leastPause);
    connection.onPause(say('online.waiting', { host, seconds: Math.ceil(pause / 1000) }));
    await sleep(pause, undefined, { signal: cancel }).catch(() => {
      throw new Cancelled();
    });
  }
}

function judge(answer: Answer, host: string, patience: Patience): Answer | Setback {
  const { status, headers } = answer;
  if (status < 300 || status === NOT_FOUND) return answer;
  if (status !== TOO_MANY_REQUESTS && status < 500) {
    throw new Refusal('online.refused', { host, status });
  }
  const asked = 1000 * (Number(headers.get('Retry-After')) || 0);
  const leastPause = Math.max(asked, status === TOO_MANY_REQUESTS ? patience.rateLimit : 0);
  return { refusal: new Refusal('online.busy', { host, status }), leastPause };
}

/** `fetch` wraps what went wrong, and a server with several addresses gives an error for each. */
function causesOf(error: unknown): NodeJS.ErrnoException[] {
  if (error instanceof AggregateError) return error.errors.flatMap(causesOf);
  if (!(error instanceof Error)) return [new Error(String(error))];
  return error.cause ? causesOf(error.cause) : [error];
}

function setbackFrom(
  error: unknown,
  host: string,
  { proxy }: NetworkPassage,
  cancel: AbortSignal,
): Setback {
  if (cancel.aborted) throw new Cancelled();
  if (error instanceof Refusal) {
    if (error.reason.key !== 'online.timeOut') throw error;
    return { refusal: error, leastPause: 0 };
  }
  const causes = causesOf(error);
  const detail = [...new Set(causes.map(({ message, code }) => message || code))].join('; ');
  const isShut = causes.every(({ code = '' }) => UNREACHABLE.test(code));
  const setback = (refusal: Refusal): Setback => ({ refusal, leastPause: 0, isShut });
  if (proxy) {
    if (/\(407\)/.test(detail)) throw new Refusal('online.proxyPassword', { proxy });
    return setback(new Refusal('online.proxyFailed', { host, proxy, detail }));
  }
  if (isShut) return setback(new Refusal('online.offline', { host }));
  const isLate = causes.some(({ code = '' }) => TIMED_OUT.test(code));
  return setback(new Refusal(isLate ? 'online.timeOut' : 'online.broken', { host, detail }));
}
