import type { z } from 'zod';
import { type Message, Refusal, say } from '../../src-shared/text/message.ts';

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
  const issue = parsed.error.issues[0]!;
  const field = issue.path.join('.') || 'body';
  throw new Refusal('error.badValue', { field, detail: issue.message, fault: faultOf(issue) });
}

/** What typing can cause is put into the user's words. The rest is for the author of a script. */
function faultOf(issue: z.core.$ZodIssue): Message | string {
  if (issue.code === 'too_big') {
    const fault = { string: 'tooLong', array: 'tooMany' } as const;
    const name = fault[issue.origin as keyof typeof fault] ?? 'tooHigh';
    return say(`badValue.${name}`, { limit: Number(issue.maximum) });
  }
  if (issue.code === 'too_small') {
    const hasLength = issue.origin === 'string' || issue.origin === 'array';
    return say(`badValue.${hasLength ? 'tooShort' : 'tooLow'}`, { limit: Number(issue.minimum) });
  }
  if (issue.code === 'invalid_format' && issue.format === 'url') return say('badValue.notAddress');
  if (issue.code === 'invalid_format' && issue.format === 'email') return say('badValue.notEmail');
  return issue.message;
}
