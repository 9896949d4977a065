import { planSeason } from '../../src-main/app/season/plan-season.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { roundSchema } from '../../src-shared/planning/round.ts';
import { seasonSettingsSchema } from '../../src-shared/season/season.ts';
import { daysBetween } from '../../src-shared/time/calendar.ts';
import { report } from './measure.ts';
import { scatteredSites } from './scattered-sites.ts';

// Each season is planned from nothing, with no earlier schedule to fall back on.
const MEANS = { cameras: [8, 10, 11, 12, 13, 14, 16], carry: [2, 3, 4], days: [2, 3] };
const { project, base } = await scatteredSites(19);
const closures = [{ from: '2027-03-15', to: '2027-03-20' }];
const weeks = new Map();

for (const cameras of MEANS.cameras) {
  for (const carry of MEANS.carry) {
    for (const days of MEANS.days) {
      const settings = seasonSettingsSchema.parse({
        cameras,
        nights: 21,
        start: '2027-03-01',
        batteryDays: 14,
        closures,
      });
      const round = roundSchema.parse({ baseId: base.id, carry, days, dayHours: 7 });
      const { rounds } = await planSeason(project, { settings, round, isQuick: true }, quietJob());
      weeks.set([cameras, carry, days], daysBetween(settings.start, rounds.at(-1).date) / 7);
    }
  }
}

const pairs = [...weeks.keys()].flatMap((less) =>
  [...weeks.keys()]
    .filter((more) => more !== less && more.every((count, at) => count >= less[at]))
    .map((more) => ({ less, more })),
);
const worse = pairs.filter(({ less, more }) => weeks.get(more) > weeks.get(less));
const range = `${Math.min(...weeks.values())} to ${Math.max(...weeks.values())} weeks`;
report(
  `${weeks.size} seasons of 19 sites, ${range}`,
  `more cameras, carry or days took longer in ${worse.length} of ${pairs.length} pairs ${worse.map(({ less, more }) => `(${less} to ${more})`).join(' ')}`,
  { text: 'none', met: worse.length === 0 },
);
