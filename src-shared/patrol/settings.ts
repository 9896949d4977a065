import { z } from 'zod';
import { FLIGHT_RANGES, LIMITS } from '../project/limits.ts';
import { siteIdSchema } from '../project/site.ts';

function within(name: keyof typeof FLIGHT_RANGES): z.ZodNumber {
  const { min, max } = FLIGHT_RANGES[name];
  return z.number().min(min).max(max);
}

/** The aircraft, which are all alike, and the rules that they fly by. Lengths are in metres. */
export const flightSettingsSchema = z.object({
  /** 0 for a multirotor. */
  turnRadius: within('turnRadius').default(60),
  speedKmh: within('speedKmh').default(54),
  /** The least height above the ground. */
  height: within('height').default(80),
  /** Metres a second, up or down. */
  climbRate: within('climbRate').default(3),
  /** A path that is higher than this above the ground gets a warning. */
  ceiling: within('ceiling').default(120),
  aircraft: within('aircraft').int().default(1),
  /** Of one battery. Null for no limit. */
  enduranceMinutes: within('enduranceMinutes').nullable().default(null),
  /** The share of each battery that no flight is planned to use. */
  reservePercent: within('reservePercent').default(20),
  /** For all the aircraft together. Null for as many as the flights need. */
  batteries: within('batteries').int().nullable().default(null),
  /** To pass this near a site is enough, unless it has a radius of its own. */
  siteRadius: within('siteRadius').default(0),
  siteRadii: z
    .array(z.object({ siteId: siteIdSchema, metres: within('siteRadius') }))
    .max(LIMITS.sites)
    .default([]),
  /** Areas that are closed to walkers may be flown over. */
  overClosed: z.boolean().default(false),
});
export type FlightSettings = z.infer<typeof flightSettingsSchema>;

export const flightChoicesSchema = flightSettingsSchema.extend({
  /** The Week screen's round is flown, and not walked. */
  isFlown: z.boolean().default(false),
});
export type FlightChoices = z.infer<typeof flightChoicesSchema>;

export const metresPerSecond = ({ speedKmh }: FlightSettings): number => speedKmh / 3.6;

/** Of one battery, less the reserve. */
export function usableSeconds({ enduranceMinutes, reservePercent }: FlightSettings): number {
  return 60 * (enduranceMinutes ?? Infinity) * (1 - reservePercent / 100);
}

export function radiusAt({ siteRadius, siteRadii }: FlightSettings, id: number): number {
  return siteRadii.findLast(({ siteId }) => siteId === id)?.metres ?? siteRadius;
}
