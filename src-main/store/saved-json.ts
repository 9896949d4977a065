import type { z } from 'zod';
import { Refusal } from '../../src-shared/message.ts';

/** SQLite cannot tell that the text in a cell is spoilt, so this is where it shows. */
export function parseSaved<Value>(schema: z.ZodType<Value>, json: string): Value {
  try {
    return schema.parse(JSON.parse(json));
  } catch (cause) {
    throw Object.assign(new Refusal('project.damaged'), { cause });
  }
}
