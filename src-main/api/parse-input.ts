import type { z } from 'zod';
import { Refusal } from '../../src-shared/text/message.ts';

function valueOf(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

export function parseInput<Input extends z.ZodType>(body: string, schema: Input): z.output<Input> {
  const parsed = schema.safeParse(valueOf(body));
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw new Refusal('error.badValue', { field: path.join('.') || 'body', detail: message });
}
