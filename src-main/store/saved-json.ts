import { gunzipSync } from 'node:zlib';
import type { z } from 'zod';
import { Refusal } from '../../src-shared/message.ts';

/** SQLite cannot tell that a cell is spoilt, so this is where it shows. Bytes are gzipped JSON. */
export function parseSaved<Value>(schema: z.ZodType<Value>, saved: string | Buffer): Value {
  try {
    const json = typeof saved === 'string' ? saved : gunzipSync(saved).toString();
    return schema.parse(JSON.parse(json));
  } catch (cause) {
    throw Object.assign(new Refusal('project.damaged'), { cause });
  }
}
