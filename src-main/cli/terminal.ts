import type { Language } from '../../src-shared/text/locale.ts';
import type { Message } from '../../src-shared/text/message.ts';
import { type Wording, wordingFor } from '../../src-shared/text/wording.ts';
import { type Job, newSignal } from '../workers/job.ts';

/** Results go to standard output; everything else goes to standard error. */
export interface Terminal {
  wording: Wording;
  /** Shows progress on one line, where standard error is a terminal. */
  job: Job;
  print(text: string): void;
  printJson(value: unknown): void;
  note(message: Message): void;
  warn(message: Message): void;
}

const CLEAR_LINE = '\r\x1b[K';

export function openTerminal(language: Language): Terminal {
  const wording = wordingFor({ language, units: 'metric' }, { namesOptions: true });
  const { stdout, stderr } = process;

  function showStatus(text: string): void {
    if (stderr.isTTY) stderr.write(CLEAR_LINE + text.slice(0, stderr.columns - 1));
  }

  function writeLine(stream: NodeJS.WriteStream, text: string): void {
    showStatus('');
    stream.write(text.endsWith('\n') ? text : `${text}\n`);
  }

  return {
    wording,
    job: {
      signal: newSignal(),
      report({ message, fraction }) {
        if (!message || !stderr.isTTY) return;
        const share = fraction === undefined ? '' : ` ${Math.round(100 * fraction)}%`;
        showStatus(wording.tell(message) + share);
      },
    },
    print: (text) => writeLine(stdout, text),
    printJson: (value) => writeLine(stdout, JSON.stringify(value, null, 2)),
    note: (message) => writeLine(stderr, wording.tell(message)),
    warn: (message) => writeLine(stderr, wording.t('cli.warning', { message })),
  };
}
