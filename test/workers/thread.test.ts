import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { newSignal, quietJob, requestCancel, requestStop } from '../../src-main/workers/job.ts';
import { runThread } from '../../src-main/workers/thread.ts';
import { refusalOf } from '../support/refusal.ts';
import { scratchFile } from '../support/scratch.ts';

const entry = new URL('trial-thread.ts', import.meta.url);

function endingAtFirstProgress(end) {
  const signal = newSignal();
  return { signal, report: () => end(signal) };
}

it('returns the best so far from a busy thread that is told to stop', async () => {
  expect(await runThread(entry, 'search', endingAtFirstProgress(requestStop))).toBe('best so far');
});

it('ends a thread that does not heed Cancel', async () => {
  const job = endingAtFirstProgress(requestCancel);
  expect(await refusalOf(() => runThread(entry, 'hang', job))).toMatch(/Cancelled/);
});

it('passes a refusal on whole', async () => {
  expect(await refusalOf(() => runThread(entry, 'refuse', quietJob()))).toMatch(/"Nowhere"/);
});

it('fails only the call when its thread crashes', async () => {
  await expect(runThread(entry, 'crash', quietJob())).rejects.toThrow(/code 3/);
});

it('fails only the call when its thread throws outside it', async () => {
  await expect(runThread(entry, 'throw', quietJob())).rejects.toThrow(/JSON/);
});

it('outlives a thread that runs out of memory, and says so', () => {
  const from = (name: string) => `'${new URL(`../../src-main/workers/${name}`, import.meta.url)}'`;
  const program = `import { reasonFor } from ${from('failure.ts')};
    import { quietJob } from ${from('job.ts')};
    import { runThread } from ${from('thread.ts')};
    const reason = await runThread(new URL('${entry}'), 'hoard', quietJob()).catch(reasonFor);
    console.log(reason.key);`;
  // With a small young generation, the heap cannot leap far past its limit in one collection.
  const args = [
    '--max-old-space-size=64',
    '--max-semi-space-size=1',
    scratchFile('app.mjs', program),
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stdout.trim()]).toEqual([0, 'job.outOfMemory']);
});
