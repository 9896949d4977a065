import type { FileContent } from '../../../src-shared/api/endpoint.ts';
import type { ScheduleFormat } from '../../../src-shared/api/season.ts';
import { dayCount, type Round } from '../../../src-shared/planning/round.ts';
import { costOf, type CostRates } from '../../../src-shared/season/cost.ts';
import { type Schedule, scheduleTravel } from '../../../src-shared/season/season.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import type { Wording } from '../../../src-shared/text/wording.ts';
import { costTable, scheduleCalendar, scheduleTable } from '../../formats/schedule.ts';
import type { Project } from '../../store/project.ts';
import { currentRound } from '../planning/current-round.ts';
import { projectTitle } from '../project/details.ts';
import { siteNamer } from '../sites/site-finder.ts';
import { costRates } from './saved-season.ts';
import { seasonState } from './this-week.ts';

interface SeasonToExport {
  schedule: Schedule;
  round: Round;
  rates: CostRates;
  isOutdated?: boolean;
}

export function scheduleFile(
  project: Project,
  { schedule, round, rates, isOutdated }: SeasonToExport,
  format: ScheduleFormat,
  wording: Wording,
): FileContent {
  const nameOf = siteNamer(project);
  const note = isOutdated ? wording.t('season.outdatedNote') : undefined;
  const file = (name: string, mediaType: string, text: string): FileContent => ({
    name,
    mediaType,
    bytes: Buffer.from(text),
  });
  if (format === 'csv')
    return file('schedule.csv', 'text/csv', scheduleTable(schedule, nameOf, note));
  if (format === 'costs') return file('costs.csv', 'text/csv', costTable(schedule, rates, note));
  const options = { title: projectTitle(project), days: dayCount(round), nameOf, wording, note };
  return file('schedule.ics', 'text/calendar', scheduleCalendar(schedule, options));
}

export function savedScheduleFile(
  project: Project,
  format: ScheduleFormat,
  wording: Wording,
): FileContent {
  const { schedule, isOutdated } = seasonState(project);
  if (!schedule) throw new Refusal('api.stale');
  const season = { schedule, isOutdated, round: currentRound(project), rates: costRates(project) };
  return scheduleFile(project, season, format, wording);
}

/** What `trapline season --json` prints. */
export function scheduleJson(
  schedule: Schedule,
  rates: CostRates,
  nameOf: (siteId: number) => string,
): object {
  return {
    travelSeconds: scheduleTravel(schedule),
    cost: costOf(schedule.rounds, rates),
    rounds: schedule.rounds.map((round) => ({
      date: round.date,
      travelSeconds: round.travelSeconds,
      cost: costOf([round], rates),
      spares: round.spares,
      stations: round.stations?.map(({ siteId, spares }) => ({ site: nameOf(siteId), spares })),
      tasks: round.tasks.map((each) => ({
        site: nameOf(each.siteId),
        task: each.task,
        ownKind: each.ownKind,
      })),
    })),
    unserved: schedule.unserved.map(({ siteId, reason }) => ({ site: nameOf(siteId), reason })),
    endByCameras: schedule.endByCameras,
    ...(schedule.compactSeconds !== null && { compactSeconds: schedule.compactSeconds }),
  };
}
