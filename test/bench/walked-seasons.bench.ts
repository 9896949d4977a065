import { walkSeason, WAYS_OF_WORKING } from '../season/walk-season.ts';
import { report } from './measure.ts';

const SEASONS = 60;
const ways = Object.keys(WAYS_OF_WORKING);
const totals = new Map();
for (let seed = 0; seed < SEASONS; seed++) {
  const season = { seed, way: ways[seed % ways.length], batteryDays: seed % 2 ? 7 : null };
  const events = await walkSeason({ ...season, trouble: 1.5 }).catch((error) => {
    console.log(season, error);
    return [['broken rules', 1]];
  });
  for (const [event, count] of events) totals.set(event, (totals.get(event) ?? 0) + count);
}
report(
  `${SEASONS} seasons walked with mishaps`,
  [...totals].map((each) => each.join(' ')).join(', '),
  {
    text: 'no broken rule',
    met: !totals.has('broken rules'),
  },
);
