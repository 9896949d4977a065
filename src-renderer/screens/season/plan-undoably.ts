import { seasonApi } from '../../../src-shared/api/season.ts';
import type { Schedule } from '../../../src-shared/season/season.ts';
import type { Message } from '../../../src-shared/text/message.ts';
import { call } from '../../client/call.ts';
import type { JobRunner } from '../../client/use-job.ts';
import { remember } from '../../state/history.ts';

interface How {
  keep?: boolean;
  fromToday?: boolean;
}

/** Plans the season as one step that Undo takes back. Says whether a schedule came of it. */
export async function planUndoably(
  job: JobRunner<How, Schedule, unknown>,
  how: How,
  what: Message,
): Promise<boolean> {
  const { schedule: before } = await call(seasonApi.state, {});
  const after = await job.run(how);
  if (!after) return false;
  remember({
    what,
    undo: () => call(seasonApi.setSchedule, { schedule: before }),
    redo: () => call(seasonApi.setSchedule, { schedule: after }),
  });
  return true;
}
