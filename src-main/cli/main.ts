import { fstatSync, writeFileSync } from 'node:fs';
import { createProgram } from './program.ts';

const { stdout, stderr } = process;
let isCutOff = false;

function noteCutOff({ code, message }: NodeJS.ErrnoException): void {
  // A reader such as `head` may close the pipe early, which is no fault.
  if (code === 'EPIPE' || isCutOff) return;
  isCutOff = true;
  stderr.write(`error: the result could not be written in full (${message}).\n`);
  // Only at the very end, since the help exits with a code of its own.
  process.once('exit', () => (process.exitCode = 1));
}

stdout.on('error', noteCutOff);
// Node writes to a file just once, and does not notice when only a part fits.
if (fstatSync(stdout.fd).isFile()) {
  stdout._write = (bytes: Buffer, _encoding, done) => {
    try {
      if (!isCutOff) writeFileSync(stdout.fd, bytes);
    } catch (error) {
      noteCutOff(error as Error);
    }
    done();
  };
}
// A warning that nobody can read must not stop the work.
stderr.on('error', () => {});

await createProgram(process.argv[2]).parseAsync();
