import { afterEach, expect, it, vi } from 'vitest';
import { walkerFor } from '../../src-main/app/terrain/walker.ts';
import { walkingTimes } from '../../src-main/app/terrain/walking-times.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { THREAD_BYTES } from '../../src-main/workers/room.ts';
import { runTask } from '../../src-main/workers/run-task.ts';
import { refusalOf } from '../support/refusal.ts';
import { at, projectOn } from './fixtures.ts';

afterEach(() => void vi.restoreAllMocks());

const PLACES = [100, 200, 300, 400, 500].map((x) => at([x, 100]));

it('searches without threads where there is no room for one, and refuses to start one', async () => {
  const project = projectOn({ size: 1000 });
  walkerFor(project, {}).map();
  vi.spyOn(process, 'constrainedMemory').mockReturnValue(2 ** 30);
  vi.spyOn(ArrayBuffer.prototype, 'transfer').mockImplementation(function (this: ArrayBuffer) {
    if (this.byteLength < THREAD_BYTES) return this;
    throw new RangeError('Array buffer allocation failed');
  });
  const { seconds } = await walkingTimes(project, PLACES, {}, quietJob());
  expect(seconds[1]).toBeGreaterThan(0);
  const start = () => runTask('terrain', 'findTicks', undefined as never, quietJob());
  expect(await refusalOf(start)).toMatch(/ran out of memory/);
});

it('says how much memory a search could not get', async () => {
  vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
    throw new RangeError('WebAssembly.Memory(): could not allocate memory');
  });
  const search = () => walkingTimes(projectOn({}), PLACES, {}, quietJob());
  expect(await refusalOf(search)).toMatch(/ran out of memory.* \d+ MB/);
});
