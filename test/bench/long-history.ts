import { addDays } from '../../src-shared/time/calendar.ts';

const dayFirst = (days: number) => addDays('2015-01-01', days).split('-').reverse().join('/');

/** A table of 50,000 deployments. */
export function longHistory(sites: number) {
  const rows = Array.from({ length: 50_000 }, (_, index) => {
    const [site, turn] = [index % sites, Math.floor(index / sites)];
    const place = [44 + Math.floor(site / 70) / 200, -71 - (site % 70) / 200];
    return [`S${site}`, ...place, dayFirst(45 * turn), dayFirst(45 * turn + 30), `K${site}`].join();
  });
  return `site,lat,lon,start,end,camera\n${rows.join('\n')}\n`;
}
