import { type Command, InvalidArgumentError, Option } from 'commander';
import { FLIGHT_RANGES } from '../../../src-shared/project/limits.ts';
import { action } from '../action.ts';
import { decimalNumber, startDate, wholeNumber } from '../option-values.ts';
import { addRoundFileOptions } from '../plan-options.ts';
import { addExamples, addSearchOptions } from '../shared-options.ts';
import { once } from './what-if.ts';

const QUESTIONS = {
  add: ['--add <site>', 'fly over this site too'],
  remove: ['--remove <site>', 'leave this site out'],
  move: ['--move <site:site>', 'fly over the second site in place of the first'],
  dropOut: ['--drop-out <flight:minutes>', 'the aircraft of that flight drops out so far into it'],
  mapAdd: ['--map-add <file>', 'map where a new site keeps the order, as a GeoTIFF'],
} as const;

function ranged(
  name: keyof typeof FLIGHT_RANGES,
  parser = decimalNumber,
): (text: string) => number {
  return parser(FLIGHT_RANGES[name].min, FLIGHT_RANGES[name].max);
}

/** An empty name stands for every site. */
function siteRadius(text: string, earlier: [string, number][] = []): [string, number][] {
  const at = text.lastIndexOf('=');
  return [...earlier, [text.slice(0, Math.max(0, at)), ranged('siteRadius')(text.slice(at + 1))]];
}

function dropOut(text: string, earlier: unknown): { flight: number; minutes: number } {
  const [, flight, minutes] =
    /^([1-9]\d{0,2}):(\d{1,4}(?:\.\d+)?)$/.exec(once(text, earlier)) ?? [];
  if (flight) return { flight: Number(flight), minutes: Number(minutes) };
  throw new InvalidArgumentError(
    'Give the number of a flight, a colon and minutes, such as 2:7.5.',
  );
}

export function addPatrol(program: Command): void {
  const command = program
    .command('patrol')
    .description(
      "fly from a round's base over its sites, with an aircraft that cannot turn on the spot",
    )
    .argument('<project>', 'the .trapline file');
  addSearchOptions(addRoundFileOptions(command))
    .option('--out <folder>', 'write each flight here as .plan, .waypoints, .kml and .gpx')
    .option('--flown <folder>', 'start from the flights that --out wrote there, and plan none anew')
    .option('--json', 'print the flights as JSON')
    .optionsGroup('The aircraft:')
    .requiredOption(
      '--turn-radius <metres>',
      'its tightest turn; 0 for a multirotor',
      ranged('turnRadius'),
    )
    .requiredOption('--speed <km/h>', 'its speed', ranged('speedKmh'))
    .option(
      '--climb-rate <m/s>',
      'how fast it climbs and descends (default: 3)',
      ranged('climbRate'),
    )
    .option('--aircraft <n>', 'how many fly at once (default: 1)', ranged('aircraft', wholeNumber))
    .option(
      '--endurance <minutes>',
      'how long a battery lasts (default: no limit)',
      ranged('enduranceMinutes'),
    )
    .option(
      '--reserve <percent>',
      'the part of each battery kept for wind, take-off and landing',
      ranged('reservePercent'),
      0,
    )
    .option(
      '--batteries <n>',
      'the most flights in all (default: as needed)',
      ranged('batteries', wholeNumber),
    )
    .optionsGroup('Where it flies:')
    .requiredOption('--height <metres>', 'the least height above the ground', ranged('height'))
    .option(
      '--ceiling <metres>',
      'warn above this height over the ground (default: 120)',
      ranged('ceiling'),
    )
    .option('--site-radius <[site=]metres>', 'passing this near is enough; repeatable', siteRadius)
    .option('--over-closed', 'fly over areas that are closed to walkers')
    .option('--start <date>', 'the day of the flights, for areas with closed dates', startDate)
    .optionsGroup('What if (one at a time):');
  for (const [name, [flags, description]] of Object.entries(QUESTIONS)) {
    const others = Object.keys(QUESTIONS).filter((other) => other !== name);
    const option = new Option(flags, description).conflicts(others);
    command.addOption(option.argParser<unknown>(name === 'dropOut' ? dropOut : once));
  }
  command.action(action(() => import('../commands/patrol.ts')));
  addExamples(
    command,
    'patrol survey.trapline --round round.csv --turn-radius 60 --speed 54 --height 80 --out flights',
    'patrol survey.trapline --round round.csv --turn-radius 0 --speed 30 --height 60 --aircraft 2 --endurance 25 --reserve 20 --flown flights --drop-out 2:5',
  );
}
