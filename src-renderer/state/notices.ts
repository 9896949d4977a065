import { ElMessage } from 'element-plus';
import { type Message, Refusal, say } from '../../src-shared/message.ts';
import { tell } from './words.ts';

/** A passing word that something was done. */
export function showNotice(message: Message): void {
  ElMessage({ message: tell(message), type: 'success', grouping: true, placement: 'bottom' });
}

export function reasonOf(error: unknown): Message {
  if (error instanceof Refusal) return error.reason;
  console.error(error);
  return say('error.unexpected', { detail: String(error) });
}

/** Stays long enough to read a cause and a remedy. */
export function showFailure(error: unknown): void {
  ElMessage({
    message: tell(reasonOf(error)),
    type: 'error',
    duration: 15_000,
    showClose: true,
    grouping: true,
    placement: 'bottom',
  });
}
