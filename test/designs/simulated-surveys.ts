// Surveys drawn night by night and fitted by maximum likelihood, with none of the formula's own code.
import { Random } from '../../src-main/solver/random.ts';
import type { SurveySample } from '../../src-shared/season/precision.ts';

interface Truth {
  occupancy: number;
  detection: number;
}

/** For each group of sites: at how many it was found, and on how many nights in all. */
function survey({ occupancy, detection }: Truth, sample: SurveySample, random: Random) {
  return sample.map(({ sites, nights }) => {
    let [found, detections] = [0, 0];
    for (let site = 0; site < sites; site++) {
      if (random.next() >= occupancy) continue;
      const before = detections;
      for (let night = 0; night < nights; night++) if (random.next() < detection) detections++;
      if (detections > before) found++;
    }
    return { nights, found, detections, blank: sites - found };
  });
}

/** The likeliest occupancy for one chance of detection, by halving on the slope of the likelihood. */
function profile(groups: ReturnType<typeof survey>, detection: number) {
  const chances = groups.map(({ nights }) => 1 - (1 - detection) ** nights);
  let [low, high] = [0, 1];
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    let slope = 0;
    for (let at = 0; at < groups.length; at++)
      slope +=
        groups[at].found / middle - (groups[at].blank * chances[at]) / (1 - middle * chances[at]);
    if (slope > 0) low = middle;
    else high = middle;
  }
  const occupancy = (low + high) / 2;
  const terms = groups.map(
    ({ nights, found, detections, blank }, at) =>
      found * Math.log(occupancy) +
      detections * Math.log(detection) +
      (found * nights - detections) * Math.log(1 - detection) +
      blank * Math.log(1 - occupancy * chances[at]),
  );
  return { occupancy, logLikelihood: terms.reduce((a, b) => a + b) };
}

function fit(groups: ReturnType<typeof survey>) {
  if (groups.every(({ found }) => found === 0)) return 0;
  let [low, high] = [0, 1];
  while (high - low > 1e-5) {
    const [left, right] = [low + 0.45 * (high - low), low + 0.55 * (high - low)];
    if (profile(groups, left).logLikelihood < profile(groups, right).logLikelihood) low = left;
    else high = right;
  }
  return profile(groups, (low + high) / 2).occupancy;
}

/** How far each survey's estimate of occupancy is from the truth. */
export function simulatedErrors(truth: Truth, sample: SurveySample, surveys: number, seed: number) {
  const random = new Random(seed);
  const fitted = new Map<string, number>();
  return Array.from({ length: surveys }, () => {
    const groups = survey(truth, sample, random);
    const key = groups.map(({ found, detections }) => `${found}:${detections}`).join();
    if (!fitted.has(key)) fitted.set(key, fit(groups));
    return fitted.get(key)! - truth.occupancy;
  });
}

export const rootMeanSquare = (errors: number[]) =>
  Math.sqrt(errors.reduce((total, error) => total + error ** 2, 0) / errors.length);

export const shareWithin = (errors: number[], margin: number) =>
  errors.filter((error) => Math.abs(error) <= margin).length / errors.length;
