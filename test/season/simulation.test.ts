import { expect, it } from 'vitest';
import { walkSeason } from './walk-season.ts';

// The `walked-seasons` bench walks many more, in every way of working.
it.each([
  { seed: 7, way: 'two teams' },
  { seed: 8, way: 'treks' },
])(
  'holds every rule through a season of mishaps: %o',
  async (season) => {
    const events = await walkSeason({ ...season, trouble: 1.5 });
    expect(events.get('done')).toBeGreaterThanOrEqual(14);
    expect(events.size).toBeGreaterThan(3);
  },
  120_000,
);
