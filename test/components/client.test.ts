import { inScreen, standInApi } from './stand-in-api.ts';
import { flushPromises } from '@vue/test-utils';
import { describe, expect, it, vi } from 'vitest';
import { ref } from 'vue';
import { call } from '../../src-renderer/client/call.ts';
import { useJob } from '../../src-renderer/client/use-job.ts';
import { useQuery } from '../../src-renderer/client/use-query.ts';
import { useSaved } from '../../src-renderer/client/use-saved.ts';
import { editing, perform, redoable, undo, undoable } from '../../src-renderer/state/history.ts';
import { areaApi } from '../../src-shared/api/area.ts';
import { projectApi } from '../../src-shared/api/project.ts';
import { sitesApi } from '../../src-shared/api/sites.ts';
import { Refusal, say } from '../../src-shared/text/message.ts';

const what = say('round.edit');

describe('a query', () => {
  it('is asked again after a change, and an equal answer keeps its identity', async () => {
    let sites = [{ name: 'Oak' }];
    standInApi({ 'sites/list': () => structuredClone(sites) });
    const [list] = await inScreen(() => useQuery(sitesApi.list, {}));
    const first = list.value;
    await call(projectApi.setDetails, {});
    await flushPromises();
    expect(list.value).toBe(first);
    sites = [];
    await call(projectApi.setDetails, {});
    await flushPromises();
    expect(list.value).toEqual([]);
  });

  it('drops an answer that comes after its input has changed', async () => {
    const slow = Promise.withResolvers();
    standInApi({ 'sites/readPosition': ({ text }) => (text === 'old' ? slow.promise : text) });
    const text = ref('old');
    const [answer] = await inScreen(() =>
      useQuery(sitesApi.readPosition, () => ({ text: text.value })),
    );
    text.value = 'new';
    await flushPromises();
    slow.resolve('old');
    await flushPromises();
    expect(answer.value).toBe('new');
  });
});

it('cancels a job when its screen is left, and gives no result', async () => {
  const ended = Promise.withResolvers();
  standInApi({
    'area/crossings': () => '7',
    'jobs/7': () => ended.promise,
    'jobs/7/cancel': () => ended.resolve({ finished: true }),
    'jobs/7/result': () => Promise.reject(new Refusal('job.cancelled')),
  });
  const [job, screen] = await inScreen(() => useJob(areaApi.crossings));
  const result = job.run({});
  await flushPromises();
  expect(job.running).toBe(true);
  screen.unmount();
  expect([await result, job.running]).toEqual([undefined, false]);
});

describe('saved settings', () => {
  async function settings(write) {
    const stored = ref();
    const [saved] = await inScreen(() => useSaved({ stored, write, initial: {}, edit: what }));
    stored.value = { carry: 4, teams: 1 };
    await flushPromises();
    return saved;
  }

  it('keep both of two quick changes, and Undo takes back the second', async () => {
    const write = vi.fn(async () => {});
    const saved = await settings(write);
    await Promise.all([saved.change({ carry: 6 }), saved.change({ teams: 2 })]);
    expect(write).toHaveBeenLastCalledWith({ carry: 6, teams: 2 });
    await undo();
    expect(write).toHaveBeenLastCalledWith({ carry: 6, teams: 1 });
  });

  it('go back to what the project holds if a change is refused', async () => {
    const saved = await settings(() => Promise.reject(new Refusal('api.unreachable')));
    await expect(saved.change({ carry: 6 })).rejects.toThrow();
    expect([saved.value.value.carry, undoable.length]).toEqual([4, 0]);
  });
});

describe('Undo', () => {
  it('waits for a change that is being made, and takes back that one', async () => {
    const [earlier, later] = [vi.fn(), vi.fn()];
    await perform({ what, undo: earlier, redo: vi.fn() });
    const { promise, resolve } = Promise.withResolvers();
    const both = Promise.all([perform({ what, undo: later, redo: () => promise }), undo()]);
    resolve();
    await both;
    expect([earlier.mock.calls.length, later.mock.calls.length, redoable.length]).toEqual([
      0, 1, 1,
    ]);
  });

  it('cancels work in hand, and then leaves the change before it alone', async () => {
    const earlier = vi.fn();
    await perform({ what, undo: earlier, redo: vi.fn() });
    const { promise, resolve } = Promise.withResolvers();
    await Promise.all([editing(() => promise, resolve), undo()]);
    expect([earlier.mock.calls.length, undoable.length]).toEqual([0, 1]);
  });
});
