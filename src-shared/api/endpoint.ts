import { z } from 'zod';
import type { Message } from '../text/message.ts';

/** One call of the API, as both ends know it. It is served at `POST /api/<name>`. */
export interface Endpoint<Input extends z.ZodType = z.ZodType, Output = unknown, Draft = unknown> {
  /** `<subject>/<action>`; the subject names the module in `api/routes` that answers. */
  name: string;
  input: Input;
  /** Screens load their data again after a call that changes the project. */
  changes: boolean;
  /** A job runs in a thread of its own, with progress and cancel. */
  job: boolean;
  /** Carries the types alone; never set. */
  types?: { output: Output; draft: Draft };
}

type Declare = <Output = void, Draft = never>() => <Input extends z.ZodType>(
  name: string,
  input: Input,
) => Endpoint<Input, Output, Draft>;

function kind(changes: boolean, job: boolean): Declare {
  return () => (name, input) => ({ name, input, changes, job });
}

export const query = kind(false, false);
export const command = kind(true, false);
export const queryJob = kind(false, true);
export const commandJob = kind(true, true);

/** An output that is sent as bytes, not as JSON. */
export interface FileContent {
  name: string;
  mediaType: string;
  bytes: Uint8Array;
}

export interface Progress<Draft = unknown> {
  message?: Message;
  /** From 0 to 1; absent where the length of the work is not known. */
  fraction?: number;
  /** The best result so far. */
  draft?: Draft;
}

export interface JobStatus<Draft = unknown> {
  finished: boolean;
  progress: Progress<Draft>;
}

/** Names a file that the user chose and the app sent to `/api/uploads`; never a path. */
export const uploadSchema = z.string().max(400);

/** A file is sent in parts this small, so that other requests get their turn between them. */
export const UPLOAD_PART_BYTES = 2 ** 20;
