import { fetch, type Headers, type Response } from 'undici';
import { Refusal } from '../../src-shared/text/message.ts';
import { LARGEST_WHOLE_BYTES } from '../formats/input-file.ts';
import { version } from '../installation.ts';
import type { NetworkPassage } from './passages.ts';

export const PARTIAL_CONTENT = 206;

/** A form is posted. A range of bytes leaves out its `end`. */
export interface Asking {
  range?: { start: number; end: number };
  form?: URLSearchParams;
}

export interface Answer {
  status: number;
  headers: Headers;
  bytes: Uint8Array;
}

/** A tag or a date that changes with the file. A weak tag does not vouch for the bytes. */
function editionOf({ headers }: Response): string | null {
  const tag = headers.get('ETag');
  return tag && !tag.startsWith('W/') ? tag : headers.get('Last-Modified');
}

/** One request through all its tries, each of which asks only for the bytes that have not come. */
export class Transfer {
  readonly #url: URL;
  readonly #asking: Asking;
  /** The answer whose body was cut short, if it can be taken up again. */
  #broken: Response | undefined;
  #chunks: Uint8Array[] = [];
  #size = 0;

  constructor(url: URL, asking: Asking) {
    [this.#url, this.#asking] = [url, asking];
  }

  /** What the next try need not fetch. */
  get keptBytes(): number {
    return this.#broken ? this.#size : 0;
  }

  /** `silence` is the longest that the server may send nothing, in milliseconds. */
  async attempt(
    { dispatcher }: NetworkPassage,
    silence: number,
    cancel: AbortSignal,
  ): Promise<Answer> {
    const { host } = this.#url;
    const { form } = this.#asking;
    const own = new AbortController();
    const watchdog = setTimeout(() => own.abort(new Refusal('online.timeOut', { host })), silence);
    try {
      const response = await fetch(this.#url, {
        ...(form && { method: 'POST', body: form }),
        headers: this.#headers(),
        dispatcher,
        signal: AbortSignal.any([own.signal, cancel]),
      });
      // A busy server's answer leaves what has come so far for the next try.
      if (!response.ok) return { ...headOf(response), bytes: new Uint8Array() };
      const first = this.#begin(response);
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        watchdog.refresh();
        this.#size += chunk.length;
        if (this.#size > LARGEST_WHOLE_BYTES) throw new Refusal('online.badAnswer', { host });
        this.#chunks.push(chunk);
      }
      return { ...headOf(first), bytes: Buffer.concat(this.#chunks) };
    } finally {
      clearTimeout(watchdog);
      own.abort();
    }
  }

  get #nextByte(): number {
    return (this.#asking.range?.start ?? 0) + this.keptBytes;
  }

  #headers(): Record<string, string> {
    const { range } = this.#asking;
    return {
      // Overpass turns away programs that do not name themselves.
      'User-Agent': `Trapline/${version()} (camera-trap planner)`,
      ...(range && { Range: `bytes=${this.#nextByte}-${range.end - 1}` }),
    };
  }

  /** The answer that the coming bytes belong to. */
  #begin(response: Response): Response {
    const isPart = response.status === PARTIAL_CONTENT;
    const isInPlace = response.headers.get('Content-Range')?.startsWith(`bytes ${this.#nextByte}-`);
    const isSameFile = !this.#broken || editionOf(this.#broken) === editionOf(response);
    if (isPart && !(isInPlace && isSameFile)) {
      throw new Refusal('online.badAnswer', { host: this.#url.host });
    }
    if (isPart && this.#broken) return this.#broken;
    [this.#chunks, this.#size] = [[], 0];
    this.#broken = isPart ? response : undefined;
    return response;
  }
}

const headOf = ({ status, headers }: Response): Omit<Answer, 'bytes'> => ({ status, headers });
