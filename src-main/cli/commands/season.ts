import { stopTask } from '../../../src-shared/planning/plan-words.ts';
import { sureObstacle } from '../../../src-shared/planning/range-words.ts';
import type { Round } from '../../../src-shared/planning/round.ts';
import { supplyWarnings } from '../../../src-shared/records/supplies.ts';
import {
  seasonCaveats,
  seasonHeadline,
  seasonWarnings,
  shortfallOf,
  spreadCost,
  stationNeeds,
  taskCounts,
} from '../../../src-shared/season/season-words.ts';
import type { Schedule } from '../../../src-shared/season/season.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import type { Wording } from '../../../src-shared/text/wording.ts';
import { refuseUnwritableFolder, writeTogether } from '../../app/export/out-folder.ts';
import { scheduleFile, scheduleJson, siteNames } from '../../app/season/export-schedule.ts';
import { planSeason } from '../../app/season/plan-season.ts';
import { supplyState } from '../../app/supplies/supply-state.ts';
import { fieldState } from '../../app/survey/field-state.ts';
import { withProject } from '../../store/open-project.ts';
import type { Project } from '../../store/project.ts';
import { type SeasonFlags, seasonRequestOf } from '../season-options.ts';
import type { Terminal } from '../terminal.ts';

/** Options that the schedule will not follow. */
function overruled(project: Project, { cameras, spares, days, dayHours }: SeasonFlags): Message[] {
  const standing = fieldState(project).sites.flatMap((site) => site.standing);
  const out = standing.filter(({ state }) => state === 'working').length;
  return [
    ...(days > 1 && dayHours === undefined ? [say('trip.ignoresDays')] : []),
    ...(spares > 0 ? [say('season.ignoresSpares')] : []),
    ...(out > cameras ? [say('season.moreOut', { cameras, out })] : []),
  ];
}

function scheduleText(
  schedule: Schedule,
  round: Round,
  nameOf: (siteId: number) => string,
  wording: Wording,
): string {
  const rounds = schedule.rounds.flatMap(({ date, tasks, stations, travelSeconds }) => [
    `${date}  ${taskCounts(tasks, wording)} · ${wording.duration(travelSeconds)}`,
    ...stationNeeds({ stations }, nameOf).map((need) => `  ${wording.tell(need)}`),
    ...[...Map.groupBy(tasks, (task) => stopTask(task, wording))].map(
      ([task, same]) => `  ${task}: ${same.map(({ siteId }) => nameOf(siteId)).join(', ')}`,
    ),
    '',
  ]);
  const summary = [
    seasonHeadline(schedule, wording),
    spreadCost(schedule, wording),
    ...seasonCaveats(round),
  ];
  return [...rounds, ...summary.flatMap((message) => (message ? wording.tell(message) : []))].join(
    '\n',
  );
}

export function run(
  [path]: [string],
  flags: SeasonFlags & { out?: string },
  terminal: Terminal,
): Promise<void> {
  return withProject(path, async (project) => {
    const { wording } = terminal;
    if (flags.out) refuseUnwritableFolder(flags.out);
    const request = seasonRequestOf(project, flags);
    const { round } = request;
    const schedule = await planSeason(project, request, terminal.job);
    const shortfall = shortfallOf(schedule, wording);
    if (shortfall) throw new Refusal(shortfall.key, shortfall.values);

    const nameOf = siteNames(project);
    overruled(project, flags).forEach(terminal.warn);
    // The table ends with this, and JSON has no place for it.
    const unsure = sureObstacle(round, true);
    if (unsure && flags.json) terminal.warn(unsure);
    seasonWarnings(schedule, nameOf, wording).forEach(terminal.warn);
    const { lines } = supplyState(project, { round, schedule, plan: null });
    supplyWarnings(lines, nameOf).forEach(terminal.warn);
    if (flags.out) {
      const files = (['csv', 'ics'] as const).map((format) =>
        scheduleFile(project, schedule, round, format, wording),
      );
      writeTogether(flags.out, files);
    }
    if (flags.json) terminal.printJson(scheduleJson(schedule, nameOf));
    else terminal.print(scheduleText(schedule, round, nameOf, wording));
  });
}
