import { totalmem } from 'node:os';

/** What a thread maps before it has done any work: its code, its heap and its stack. */
export const THREAD_BYTES = 200 * 2 ** 20;

/**
 * Whether a cap on memory, such as `ulimit` sets, leaves this much. V8 ends the whole process when
 * a new thread finds none, so this asks for the bytes and gives them back untouched.
 */
export function hasRoomFor(bytes: number): boolean {
  const cap = process.constrainedMemory();
  if (cap === 0 || cap > totalmem()) return true;
  try {
    new ArrayBuffer(bytes).transfer(0);
    return true;
  } catch {
    return false;
  }
}
