import { type Command, InvalidArgumentError } from 'commander';
import {
  LONGEST_INTERVAL_DAYS,
  MOST_CAMERAS,
  MOST_NIGHTS,
  MOST_TEAMS,
} from '../../../src-shared/project/limits.ts';
import { MOST_MONEY, MOST_PEOPLE } from '../../../src-shared/season/cost.ts';
import { action } from '../action.ts';
import { decimalNumber, isoDate, repeated, wholeNumber } from '../option-values.ts';
import { addPlanOptions } from '../plan-options.ts';
import type { ClosedDates, SiteNights } from '../season-options.ts';
import { addExamples } from '../shared-options.ts';

const nights = wholeNumber(1, MOST_NIGHTS);

// A name may hold a colon, so these are read from the end.

function siteNights(text: string, earlier: SiteNights[] = []): SiteNights[] {
  const [, site, count] = /^(.+):([^:]+)$/.exec(text) ?? [];
  if (!site || !count)
    throw new InvalidArgumentError('Give a site and its nights, such as Ridge:42.');
  return [...earlier, { site, nights: nights(count) }];
}

function station(text: string, earlier: { site: string; teams: number }[] = []): typeof earlier {
  const [, site, count] = /^(.+):([^:]+)$/.exec(text) ?? [];
  if (!site || !count) throw new InvalidArgumentError('Give a site and its teams, such as West:2.');
  return [...earlier, { site, teams: wholeNumber(0, MOST_TEAMS)(count) }];
}

function closedDates(text: string, earlier: ClosedDates[] = []): ClosedDates[] {
  const [, site, from, to] = /^(?:(.+):)?([^:]+):([^:]+)$/.exec(text) ?? [];
  if (!from || !to)
    throw new InvalidArgumentError(
      'Give a site and two dates, such as Ridge:2026-05-01:2026-06-15.',
    );
  return [...earlier, { site, from: isoDate(from), to: isoDate(to) }];
}

export function addSeasonOptions(command: Command): Command {
  const money = decimalNumber(0, MOST_MONEY);
  command
    .requiredOption('--base <site>', 'where teams start and spare cameras are kept')
    .option('--station <site:teams>', 'another station, and how many teams it has', station)
    .requiredOption(
      '--cameras <n>',
      'working cameras, those already out included',
      wholeNumber(0, MOST_CAMERAS),
    )
    .requiredOption('--nights <n>', 'the nights that each site needs', nights)
    .option(
      '--every <days>',
      'from one round to the next',
      wholeNumber(1, LONGEST_INTERVAL_DAYS),
      7,
    )
    .option(
      '--until <date>',
      'the last date for a round; a later end is refused, with remedies',
      isoDate,
    )
    .option('--battery-days <n>', 'the longest time between visits to a camera', nights)
    .option('--permanent <site>', 'a site that always keeps a camera', repeated)
    .option('--leave-out <site>', 'a site that is no part of the season', repeated)
    .option('--site-nights <site:n>', 'other nights for one site', siteNights)
    .option(
      '--closed <site:from:to>',
      'dates with no visits; without a site, to any. Routes may still pass the site',
      closedDates,
    )
    .option('--spread', 'spread each period over the area, at the price of more walking')
    .option('--crew <people>', 'how many are in a team', wholeNumber(1, MOST_PEOPLE), 2)
    .option('--day-rate <money>', "the cost of one person's day", money, 0)
    .option('--night-rate <money>', "the cost of one person's night away", money, 0)
    .option('--walked-km-rate <money>', "the cost of a team's kilometre on foot", money, 0)
    .option('--ridden-km-rate <money>', "the cost of a team's kilometre otherwise", money, 0);
  addPlanOptions(command)
    .options.find((option) => option.long === '--start')!
    .makeOptionMandatory();
  return command;
}

export function addSeason(program: Command): void {
  const command = program
    .command('season')
    .description(
      'plan which cameras move where, round after round, until every site has had its nights',
    )
    .argument('<project>', 'the .trapline file')
    .action(action(() => import('../commands/season.ts')));
  addSeasonOptions(command).option(
    '--out <folder>',
    'write schedule.csv, schedule.ics and costs.csv here',
  );
  addExamples(
    command,
    'season survey.trapline --base Camp --cameras 15 --nights 21 --start 2026-05-04 --carry 15',
    'season survey.trapline --base Camp --cameras 15 --nights 21 --start 2026-05-04 --teams 2 --days 3 --day-hours 8',
  );
}
