import { type Message, Refusal } from '../../src-shared/text/message.ts';
import { reasonFor } from './failure.ts';

/** One end of a channel to a thread or a process. It copies what is posted. */
export interface CallPort {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (message: CallMessage) => void): unknown;
}

type CallMessage = { id: number } & (
  { name: string; input: unknown } | { result: unknown } | { refusal: Message }
);

/** The functions of the other end, each of which takes one value at most. */
export type Remote<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...input: infer Input) => infer Output
    ? (...input: Input) => Promise<Awaited<Output>>
    : never;
};

/** Lets the two ends of a channel call each other. Once `lost` rejects, so does every call. */
export function exchangeCalls<Theirs>(
  port: CallPort,
  own: object,
  lost?: Promise<never>,
): Remote<Theirs> {
  const waiting = new Map<number, PromiseWithResolvers<unknown>>();
  let count = 0;
  let loss: Error | undefined;
  lost?.catch((error: Error) => {
    loss = error;
    for (const call of waiting.values()) call.reject(error);
  });

  async function answer(id: number, name: string, input: unknown): Promise<void> {
    try {
      const result = await (own as Record<string, (input: unknown) => unknown>)[name]!(input);
      if (!loss) port.postMessage({ id, result });
    } catch (error) {
      if (!loss) port.postMessage({ id, refusal: reasonFor(error) });
    }
  }

  port.on('message', (message) => {
    if ('name' in message) return void answer(message.id, message.name, message.input);
    const call = waiting.get(message.id);
    waiting.delete(message.id);
    if ('refusal' in message)
      call?.reject(new Refusal(message.refusal.key, message.refusal.values));
    else call?.resolve(message.result);
  });

  async function call(name: string, input: unknown): Promise<unknown> {
    if (loss) throw loss;
    const [id, reply] = [count++, Promise.withResolvers<unknown>()];
    port.postMessage({ id, name, input });
    waiting.set(id, reply);
    return reply.promise;
  }

  // With a `then`, the proxy would pass for a promise.
  return new Proxy({} as Remote<Theirs>, {
    get: (_, name: string) => (name === 'then' ? undefined : call.bind(null, name)),
  });
}
