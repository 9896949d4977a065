// A job's thread takes one request, and ends. One that has to stay warm between many short
// questions listens on a channel instead, which any thread of the process can open by its address.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { BroadcastChannel } from 'node:worker_threads';
import { type Message, Refusal } from '../../../src-shared/text/message.ts';
import { reasonFor } from '../../workers/failure.ts';
import { type Job, shouldStop } from '../../workers/job.ts';

/** A page that is closed cancels nothing, so a job that is asked nothing for this long ends. */
const IDLE_MILLISECONDS = 300_000;
const TICK_MILLISECONDS = 100;
/** After this long, the job is taken to have ended. */
const PATIENCE_MILLISECONDS = 10_000;

type StandingReply<Answer> = { answer: Answer } | { refusal: Message };

/** Reports its address as a draft, and then answers until the job is stopped or forgotten. */
export async function answerUntilStopped<Question>(
  answer: (question: Question) => Promise<unknown>,
  job: Job<string>,
): Promise<void> {
  const channel = new BroadcastChannel(randomUUID());
  let askedAt = Date.now();
  let answered = Promise.resolve();
  async function reply(sender: string, question: Question): Promise<void> {
    const outcome = await answer(question).then(
      (result) => ({ answer: result }),
      (error: unknown) => ({ refusal: reasonFor(error) }),
    );
    post(sender, outcome);
  }
  channel.onmessage = ({ data }) => {
    const { sender, question } = data as { sender: string; question: Question };
    askedAt = Date.now();
    answered = answered.then(() => reply(sender, question));
  };
  job.report({ draft: channel.name });
  while (!shouldStop(job) && Date.now() < askedAt + IDLE_MILLISECONDS)
    await sleep(TICK_MILLISECONDS);
  channel.close();
  await answered;
}

function post(address: string, message: unknown): void {
  const channel = new BroadcastChannel(address);
  channel.postMessage(message);
  channel.close();
}

/** Undefined if no job answers at that address. */
export async function ask<Answer>(address: string, question: unknown): Promise<Answer | undefined> {
  const own = new BroadcastChannel(randomUUID());
  const { promise, resolve } = Promise.withResolvers<StandingReply<Answer> | undefined>();
  const timer = setTimeout(() => resolve(undefined), PATIENCE_MILLISECONDS);
  own.onmessage = ({ data }) => resolve(data as StandingReply<Answer>);
  // Nothing that waits for an answer keeps the app from closing.
  for (const handle of [timer, own]) handle.unref();
  post(address, { sender: own.name, question });
  const reply = await promise;
  clearTimeout(timer);
  own.close();
  if (reply && 'refusal' in reply) throw new Refusal(reply.refusal.key, reply.refusal.values);
  return reply?.answer;
}
