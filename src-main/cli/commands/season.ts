import { SCHEDULE_FORMATS } from '../../../src-shared/api/season.ts';
import { stopTask } from '../../../src-shared/planning/plan-words.ts';
import { sureObstacle } from '../../../src-shared/planning/range-words.ts';
import type { Round } from '../../../src-shared/planning/round.ts';
import { supplyWarnings } from '../../../src-shared/records/supplies.ts';
import { costText, costTotal } from '../../../src-shared/season/cost-words.ts';
import { costOf, type CostRates } from '../../../src-shared/season/cost.ts';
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
import { scheduleFile, scheduleJson } from '../../app/season/export-schedule.ts';
import { planSeason } from '../../app/season/plan-season.ts';
import { siteNamer } from '../../app/sites/site-finder.ts';
import { supplyState } from '../../app/supplies/supply-state.ts';
import { fieldState } from '../../app/survey/field-state.ts';
import { withProject } from '../../store/open-project.ts';
import type { Project } from '../../store/project.ts';
import { costRatesOf, type SeasonFlags, seasonRequestOf } from '../season-options.ts';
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
  rates: CostRates,
  nameOf: (siteId: number) => string,
  wording: Wording,
): string {
  const rounds = schedule.rounds.flatMap(
    ({ date, tasks, base, stations, travelSeconds }, index) => [
      `${date}  ${taskCounts(tasks, wording)} · ${wording.duration(travelSeconds)}`,
      `  ${costText(costOf([schedule.rounds[index]!], rates), rates, wording)}`,
      ...stationNeeds({ base, stations }, nameOf).map((need) => `  ${wording.tell(need)}`),
      ...[...Map.groupBy(tasks, (task) => stopTask(task, wording))].map(
        ([task, same]) => `  ${task}: ${same.map(({ siteId }) => nameOf(siteId)).join(', ')}`,
      ),
      '',
    ],
  );
  const summary = [
    seasonHeadline(schedule, wording),
    costTotal(schedule, rates, wording),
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
    const [round, rates] = [request.round, costRatesOf(flags)];
    const schedule = await planSeason(project, request, terminal.job);
    const shortfall = shortfallOf(schedule, wording);
    if (shortfall) throw new Refusal(shortfall.key, shortfall.values);

    const nameOf = siteNamer(project);
    overruled(project, flags).forEach(terminal.warn);
    // The table ends with this, and JSON has no place for it.
    const unsure = sureObstacle(round, true);
    if (unsure && flags.json) terminal.warn(unsure);
    seasonWarnings(schedule, nameOf, wording).forEach(terminal.warn);
    const { lines } = supplyState(project, { round, schedule, plan: null });
    supplyWarnings(lines, nameOf).forEach(terminal.warn);
    if (flags.out) {
      const files = SCHEDULE_FORMATS.map((format) =>
        scheduleFile(project, { schedule, round, rates }, format, wording),
      );
      writeTogether(flags.out, files);
    }
    if (flags.json) terminal.printJson(scheduleJson(schedule, rates, nameOf));
    else terminal.print(scheduleText(schedule, round, rates, nameOf, wording));
  });
}
