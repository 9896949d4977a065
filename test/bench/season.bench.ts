import { planSeason } from '../../src-main/app/season/plan-season.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { roundSchema } from '../../src-shared/planning/round.ts';
import { scheduleTravel, seasonSettingsSchema } from '../../src-shared/season/season.ts';
import { daysBetween } from '../../src-shared/time/calendar.ts';
import { peakMegabytes, report, timed } from './measure.ts';
import { scatteredSites } from './scattered-sites.ts';

const { project, base } = await scatteredSites(300);
const settings = seasonSettingsSchema.parse({
  cameras: 60,
  nights: 42,
  start: '2026-04-06',
  searchSeconds: 30,
});

for (const [name, teams] of Object.entries({
  'one trip a round': { carry: 60 },
  'three teams, five days of 8 h, carry 4': { teams: [{}, {}, {}], days: 5, dayHours: 8 },
})) {
  const round = roundSchema.parse({ baseId: base.id, ...teams });
  const { result, seconds } = await timed(() =>
    planSeason(project, { settings, round }, quietJob()),
  );
  const weeks = daysBetween(settings.start, result.rounds.at(-1).date) / 7;
  const left =
    result.unserved.length + result.rounds.reduce((sum, { unfitted }) => sum + unfitted, 0);
  const figure = `${seconds.toFixed(1)} s, ${peakMegabytes()} MB; ${weeks} weeks, ${Math.round(scheduleTravel(result) / 3600)} h of walking, ${left} left out`;
  report(`300 sites, 60 cameras, ${name}`, figure, {
    text: '60 s, 1 GB',
    met: seconds <= 60 && peakMegabytes() <= 1024 && left === 0,
  });
}
