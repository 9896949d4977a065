import { currentRound, saveRound } from '../../src-main/app/planning/current-round.ts';
import { planCurrentRound, planRound } from '../../src-main/app/planning/plan-round.ts';
import { startNextRound } from '../../src-main/app/records/next-round.ts';
import { recordVisits } from '../../src-main/app/records/record-visits.ts';
import { planSavedSeason } from '../../src-main/app/season/plan-season.ts';
import { saveSeasonSettings } from '../../src-main/app/season/saved-season.ts';
import { dueRound, scheduledDays } from '../../src-main/app/season/this-week.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { isTaskStop } from '../../src-shared/planning/plan.ts';
import { visitEntrySchema } from '../../src-shared/records/records.ts';
import { seasonSettingsSchema } from '../../src-shared/season/season.ts';
import { report } from './measure.ts';
import { scatteredSites } from './scattered-sites.ts';

// Each season is planned once and walked as planned. Every round is planned on the Week screen, and
// again from nothing, as `trapline plan` would. Searches have 10 s unless stated.
const CASES = {
  '19 sites, one team': [19, { cameras: 12, batteryDays: 14 }, { carry: 2, days: 2, dayHours: 7 }],
  '40 sites, two teams, even days': [
    40,
    { cameras: 12 },
    { teams: [{}, {}], days: 3, dayHours: 8, aim: 'fair' },
  ],
  '60 sites, three teams, balanced': [
    60,
    { cameras: 20 },
    { teams: [{}, {}, {}], days: 4, dayHours: 8, aim: 'balanced' },
  ],
  '100 sites, three teams, even days': [
    100,
    { cameras: 34 },
    { teams: [{}, {}, {}], days: 5, dayHours: 8, aim: 'fair' },
  ],
  'the same with a search of 60 s': [
    100,
    { cameras: 34, searchSeconds: 60 },
    { teams: [{}, {}, {}], days: 5, dayHours: 8, aim: 'fair' },
  ],
  '30 sites, treks by two huts': [
    30,
    { cameras: 9 },
    { carry: 6, days: 5, dayHours: 6, hutIds: [2, 3], nightsAway: 3 },
  ],
};

const percent = (share) => `${(100 * share).toFixed(1)}%`;

for (const [name, [count, season, round]] of Object.entries(CASES)) {
  const { project, base } = await scatteredSites(count);
  saveRound(project, { baseId: base.id, ...round });
  saveSeasonSettings(
    project,
    seasonSettingsSchema.parse({ start: '2024-04-01', nights: 21, ...season }),
  );
  const { rounds } = await planSavedSeason(project, { keep: false, fromToday: false }, quietJob());
  const gaps = { week: [], afresh: [] };
  let otherDays = 0;
  for (const { travelSeconds, days } of rounds) {
    saveRound(project, { ...currentRound(project), ...dueRound(project) });
    const afresh = await planRound(project, currentRound(project), {}, quietJob());
    const week = await planCurrentRound(project, quietJob(), scheduledDays(project));
    for (const [how, plan] of Object.entries({ week, afresh }))
      gaps[how].push(
        plan.undone.length > 0 ? Infinity : Math.abs(plan.travelSeconds / travelSeconds - 1),
      );
    otherDays += Number(week.days.length !== days.length);
    const entries = week.days.flatMap(({ team, day, date: at, stops }) =>
      stops.filter(isTaskStop).map(({ siteId, task, number: stop }) =>
        visitEntrySchema.parse({
          siteId,
          task,
          at,
          planStop: { planId: week.id, team, day, stop },
        }),
      ),
    );
    recordVisits(project, { entries });
    startNextRound(project);
  }
  const [week, afresh] = Object.values(gaps).map(
    (each) =>
      `${each.filter((gap) => gap <= 0.03).length} within 3%, ${percent(Math.max(...each))} at most`,
  );
  report(
    `${name}, ${rounds.length} rounds`,
    `${week}, ${otherDays} with other team-days; from nothing, ${afresh}`,
    {
      text: 'every round within 3%',
      met: Math.max(...gaps.week) <= 0.03,
    },
  );
}
