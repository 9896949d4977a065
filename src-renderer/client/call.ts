import { ref } from 'vue';
import type { z } from 'zod';
import type { Endpoint, JobStatus, Progress } from '../../src-shared/api/endpoint.ts';
import { takeTurns } from '../../src-shared/take-turns.ts';
import { request } from './request.ts';

/** Rises whenever the project may have changed. Queries watch it. */
export const revision = ref(0);

/** Rises whenever a change has failed. A control that still shows it goes back. */
export const failedChanges = ref(0);

// The command line may have changed the project while the user was away.
window.addEventListener('focus', () => revision.value++);

/** Requests can overtake each other, and the last change must be the one that stays. */
const inTurn = takeTurns();

export interface JobWatcher<Draft> {
  onStart?(jobId: string): void;
  onProgress?(progress: Progress<Draft>): void;
}

async function follow<Output, Draft>(jobId: string, watcher: JobWatcher<Draft>): Promise<Output> {
  watcher.onStart?.(jobId);
  for (;;) {
    const { finished, progress } = await request<JobStatus<Draft>>('GET', `jobs/${jobId}`);
    if (finished) return request('GET', `jobs/${jobId}/result`);
    watcher.onProgress?.(progress);
  }
}

/** Calls an endpoint and, if it is a job, waits for it. To show a job's progress, see `useJob`. */
export async function call<Input extends z.ZodType, Output, Draft>(
  endpoint: Endpoint<Input, Output, Draft>,
  input: z.input<Input>,
  watcher: JobWatcher<Draft> = {},
): Promise<Output> {
  try {
    const body = JSON.stringify(input);
    const send = (): Promise<unknown> => request('POST', endpoint.name, body);
    const answer = await (endpoint.changes ? inTurn(send) : send());
    return endpoint.job ? await follow(answer as string, watcher) : (answer as Output);
  } catch (error) {
    if (endpoint.changes) failedChanges.value++;
    throw error;
  } finally {
    // Also after a refusal, so that each control goes back to the saved value.
    if (endpoint.changes) revision.value++;
  }
}

export function endJob(jobId: string, how: 'stop' | 'cancel'): Promise<void> {
  return request('POST', `jobs/${jobId}/${how}`);
}
