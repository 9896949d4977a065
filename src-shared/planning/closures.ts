import { z } from 'zod';
import { LIMITS } from '../project/limits.ts';
import { siteIdSchema } from '../project/site.ts';
import { addDays, type IsoDate, isoDateSchema } from '../time/calendar.ts';

/** Dates, both included, on which nobody may visit some sites. Cameras that stand there work on. */
export const closureSchema = z.object({
  /** With none, and no zone, the whole reserve is closed. */
  siteIds: z.array(siteIdSchema).max(LIMITS.sites).default([]),
  /** The name of the area's polygons that are closed too, so that routes keep out of them. */
  zone: z.string().min(1).max(LIMITS.nameLength).optional(),
  from: isoDateSchema,
  to: isoDateSchema,
});
export type Closure = z.infer<typeof closureSchema>;

export const closesReserve = ({ siteIds, zone }: Closure): boolean =>
  siteIds.length === 0 && zone === undefined;

/** Nothing is closed on a day with no date. */
export function closuresOn(closures: readonly Closure[], date: IsoDate | null): Closure[] {
  return closures.filter(({ from, to }) => date !== null && from <= date && date <= to);
}

export function closuresTouching(
  closures: readonly Closure[],
  dates: readonly (IsoDate | null)[],
): Closure[] {
  return closures.filter((closure) => dates.some((date) => closuresOn([closure], date).length > 0));
}

export function isReserveClosed(closures: readonly Closure[], date: IsoDate | null): boolean {
  return closuresOn(closures, date).some(closesReserve);
}

export function isSiteClosed(
  closures: readonly Closure[],
  siteId: number,
  date: IsoDate | null,
): boolean {
  return closuresOn(closures, date).some(
    (closure) => closesReserve(closure) || closure.siteIds.includes(siteId),
  );
}

/** The last of the closed dates in a row from `date` on, of a site or, with null, of the reserve. */
export function closedUntil(
  closures: readonly Closure[],
  siteId: number | null,
  date: IsoDate | null,
): IsoDate | undefined {
  const until = closuresOn(closures, date).find((closure) =>
    siteId === null ? closesReserve(closure) : isSiteClosed([closure], siteId, date),
  )?.to;
  return until && (closedUntil(closures, siteId, addDays(until, 1)) ?? until);
}
