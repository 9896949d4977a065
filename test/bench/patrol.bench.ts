// Flights over 30 sites: 5 s against 60 s, and against the order of the straight-line tour.
// RADII=0.5,1 picks the radii, as shares of the spacing.
import { searchInThreads } from '../../src-main/app/patrol/plan-patrol.ts';
import { boundOnLongest } from '../../src-main/flight/bound.ts';
import { fieldOf } from '../../src-main/flight/field.ts';
import { longestOf } from '../../src-main/flight/model.ts';
import { straightOrderFlight } from '../../src-main/flight/plan-flights.ts';
import { polished } from '../../src-main/flight/refine.ts';
import { afterSteps } from '../../src-main/solver/effort.ts';
import { Random } from '../../src-main/solver/random.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { scatteredSites } from '../patrol/scattered.ts';
import { report, timed } from './measure.ts';

const SITES = 30;
/** The side of the square that each site has to itself. */
const SPACING = 500;
const radii = (process.env.RADII ?? '0.1,0.25,0.5,1,2').split(',').map(Number);

const sites = scatteredSites(new Random(22), SITES, SPACING * Math.sqrt(SITES));
const percent = (share: number) => `${Number((100 * share).toFixed(1))}%`;

for (const share of radii) {
  const turnRadius = share * SPACING;
  const problem = {
    turnRadius,
    sites,
    noFly: [],
    aircraft: 1,
    batteries: 1,
    rangeMetres: Infinity,
  };
  const metresAfter = async (timeLimit: number, seed: number) =>
    longestOf((await searchInThreads(problem, { timeLimit, seed }, quietJob())).sorties);
  const quick = [await metresAfter(5, 1), await metresAfter(5, 11), await metresAfter(5, 21)];
  const { result: long, seconds } = await timed(() => metresAfter(60, 101));
  const over = quick.map((metres) => metres / long - 1);
  report(
    `radius ${share} × spacing, 5 s over 60 s (settled in ${seconds.toFixed(0)} s)`,
    over.map(percent).join(', '),
    {
      text: '1%',
      met: Math.max(...over) <= 0.01,
    },
  );

  const field = fieldOf(problem);
  const straight = polished(field, straightOrderFlight(field, 1, afterSteps(50_000))).metres;
  const bound = boundOnLongest(sites, turnRadius, 1, (part) => afterSteps(part * 15_000));
  report(
    '  shorter than the straight-line order, at its best headings',
    percent(1 - quick[0]! / straight),
  );
  report('  bound for any headings, under the flight', percent(1 - bound / quick[0]!));
}
