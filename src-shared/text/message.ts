import type { MessageKey } from '../messages/index.ts';

/**
 * A nested message is put into words in place, an array as a list ("A, B and C"), metres as a
 * distance in the user's units, and an ISO date as the user's language writes it.
 */
export type MessageValue =
  string | number | { metres: number } | { date: string } | Message | readonly (string | Message)[];
export type MessageValues = Record<string, MessageValue>;

/** Something to tell the user. It becomes words only on a screen, a sheet or the command line. */
export interface Message {
  key: MessageKey;
  values?: MessageValues;
}

export function say(key: MessageKey, values?: MessageValues): Message {
  return values ? { key, values } : { key };
}

/** A request that cannot be met, for a reason that the user can mend. */
export class Refusal extends Error {
  readonly reason: Message;

  constructor(key: MessageKey, values?: MessageValues) {
    super(values ? `${key} ${JSON.stringify(values)}` : key);
    this.reason = say(key, values);
  }
}

/** Thrown where a job notices that the user has cancelled it. */
export class Cancelled extends Refusal {
  constructor() {
    super('job.cancelled');
  }
}

/** Each once, in order. */
export function distinctMessages(messages: readonly Message[]): Message[] {
  return [...new Map(messages.map((message) => [JSON.stringify(message), message])).values()];
}
