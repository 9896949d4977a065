import { createProgram } from './program.ts';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  if (code === 'EPIPE') return;
  process.stderr.write(`error: the result could not be written in full (${message}).\n`);
  process.exitCode = 1;
});
// A warning that nobody can read must not stop the work.
process.stderr.on('error', () => {});

await createProgram(process.argv[2]).parseAsync();
