import { LEAST_REPEAT_SITES, precisionOf } from '../../src-shared/season/precision.ts';
import { rootMeanSquare, shareWithin, simulatedErrors } from '../designs/simulated-surveys.ts';
import { report } from './measure.ts';

const SURVEYS = 2_000;

const cases = [0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 0.9].flatMap((occupancy) =>
  [0.02, 0.05, 0.1, 0.2, 0.4].flatMap((detection) =>
    [10, 20, 40, 60, 100, 200].flatMap((sites) =>
      [7, 14, 21, 28, 56].map((nights) => ({ occupancy, detection, sites, nights })),
    ),
  ),
);
const results = cases.map(({ sites, nights, ...truth }, seed) => {
  const precision = precisionOf(truth, [{ sites, nights }]);
  const errors = simulatedErrors(truth, [{ sites, nights }], SURVEYS, seed);
  const ratio = rootMeanSquare(errors) / precision.standardError;
  const covered = shareWithin(errors, 2 * precision.standardError);
  return { ...precision, ratio, covered, isMisleading: ratio > 1.25 || covered < 0.9 };
});

for (const isTooSmall of [false, true]) {
  const some = results.filter((result) => result.isTooSmall === isTooSmall);
  const ratios = some.map(({ ratio }) => ratio).sort((a, b) => a - b);
  const [least, median, most] = [0, ratios.length >> 1, -1].map((at) => ratios.at(at).toFixed(2));
  const covered = Math.floor(100 * Math.min(...some.map((result) => result.covered)));
  report(
    `${some.length} designs ${isTooSmall ? 'with the' : 'with no'} warning, ${SURVEYS} surveys each`,
    `real error ${least} to ${most} times the formula's, median ${median}; at least ${covered}% within two standard errors; ${some.filter(({ isMisleading }) => isMisleading).length} misleading`,
  );
}
const highest = Math.max(
  ...results.filter(({ isMisleading }) => isMisleading).map(({ repeatSites }) => repeatSites),
);
report(
  'the most sites with repeats at which the error is a quarter too low, or under 90% are within two',
  highest.toFixed(1),
  { text: `under the warning's ${LEAST_REPEAT_SITES}`, met: highest < LEAST_REPEAT_SITES },
);
