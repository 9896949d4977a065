import type { FileContent } from '../../../src-shared/api/endpoint.ts';
import type { Round } from '../../../src-shared/round.ts';
import { type Schedule, scheduleTravel } from '../../../src-shared/season.ts';
import type { Wording } from '../../../src-shared/wording.ts';
import { scheduleCalendar } from '../../formats/schedule/icalendar.ts';
import { scheduleTable } from '../../formats/schedule/table.ts';
import type { Project } from '../../store/project.ts';
import { listSites } from '../../store/sites.ts';
import { projectTitle } from '../project/details.ts';
import { roundDays } from './season-facts.ts';

export function siteNames(project: Project): (siteId: number) => string {
  const names = new Map(listSites(project).map(({ id, name }) => [id, name]));
  return (siteId) => names.get(siteId) ?? `#${siteId}`;
}

export function scheduleFile(
  project: Project,
  schedule: Schedule,
  round: Round,
  format: 'csv' | 'ics',
  wording: Wording,
): FileContent {
  const nameOf = siteNames(project);
  const text =
    format === 'csv'
      ? scheduleTable(schedule, nameOf)
      : scheduleCalendar(schedule, {
          title: projectTitle(project),
          days: roundDays(round),
          nameOf,
          wording,
        });
  return {
    name: `schedule.${format}`,
    mediaType: format === 'csv' ? 'text/csv' : 'text/calendar',
    bytes: Buffer.from(text),
  };
}

/** What `trapline season --json` prints. */
export function scheduleJson(schedule: Schedule, nameOf: (siteId: number) => string): object {
  return {
    travelSeconds: scheduleTravel(schedule),
    rounds: schedule.rounds.map(({ date, travelSeconds, spares, tasks }) => ({
      date,
      travelSeconds,
      spares,
      tasks: tasks.map(({ siteId, task }) => ({ site: nameOf(siteId), task })),
    })),
    unserved: schedule.unserved.map(({ siteId, reason }) => ({ site: nameOf(siteId), reason })),
    endByCameras: schedule.endByCameras,
    ...(schedule.compactSeconds !== null && { compactSeconds: schedule.compactSeconds }),
  };
}
