import type { FileContent } from '../../src-shared/api/endpoint.ts';
import type { Message } from '../../src-shared/text/message.ts';
import { reasonFor } from '../workers/failure.ts';

/** A response in a form that can cross to another thread or process. */
export interface PlainReply {
  status: number;
  headers: Record<string, string>;
  body: string | Uint8Array;
}

function isFileContent(output: unknown): output is FileContent {
  return (output as Partial<FileContent> | undefined)?.bytes instanceof Uint8Array;
}

function jsonReply(value: unknown, status = 200): PlainReply {
  return { status, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(value) };
}

export function replyWith(output: unknown): PlainReply {
  if (!isFileContent(output)) return jsonReply(output ?? null);
  const headers = {
    'Content-Type': output.mediaType,
    'Content-Disposition': `attachment; filename*=UTF-8''${encodeURIComponent(output.name)}`,
  };
  return { status: 200, headers, body: output.bytes };
}

export const refusalReply = (reason: Message, status: number): PlainReply =>
  jsonReply({ reason }, status);

export function respond({ body, ...head }: PlainReply): Response {
  return new Response(body as string | Uint8Array<ArrayBuffer>, head);
}

export function respondToFailure(error: unknown): Response {
  const reason = reasonFor(error);
  return respond(refusalReply(reason, reason.key === 'error.unexpected' ? 500 : 422));
}
