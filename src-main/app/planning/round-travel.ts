import { closedUntil, closuresOn, isSiteClosed } from '../../../src-shared/planning/closures.ts';
import type { PlanContent, PlanPlace } from '../../../src-shared/planning/plan.ts';
import type { Round } from '../../../src-shared/planning/round.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { distanceMetres } from '../../../src-shared/terrain/geo.ts';
import type { PlaceTrouble } from '../../../src-shared/terrain/walking.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import type { IsoDate } from '../../../src-shared/time/calendar.ts';
import type { Travel } from '../../solver/model/places.ts';
import type { DayTravel } from '../../solver/model/week.ts';
import { listDatedFeatures } from '../../store/area-features.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { heightsAt } from '../area/load-area.ts';
import { type ClosedDays, closedDays } from '../terrain/closed-days.ts';
import { placesIn, polygonsOf } from '../terrain/closures.ts';
import { walkingDoses } from '../terrain/doses.ts';
import type { Parking } from '../terrain/driving.ts';
import { troubleMessage } from '../terrain/trouble.ts';
import { walkingTimes } from '../terrain/walking-times.ts';
import type { RoundFacts } from './round-facts.ts';
import { chooseParkings, roadsBetween, type RoundGround, stationPlaces } from './round-roads.ts';

export interface RoundTravel {
  /** The round's sites, and then the parking places. */
  places: PlanPlace[];
  travel: Travel;
  troubles: PlanContent['troubles'];
}

type Place = Omit<PlanPlace, 'heightMetres'>;

function sitePlace({ id, name, lon, lat, notes }: Site): Place {
  return { siteId: id, site: name, lon, lat, notes };
}

function parkingPlace({ lon, lat, mark }: Parking, sites: readonly Site[]): Place {
  const metresTo = (site: Site): number => distanceMetres({ lon, lat }, site);
  const nearest = sites.reduce((best, site) => (metresTo(site) < metresTo(best) ? site : best));
  return { siteId: null, site: mark ?? nearest.name, lon, lat, notes: '' };
}

/** Says so if the area has closed dates that a round with no date cannot heed. */
export function undatedWarnings(project: Project, { start }: Round): Message[] {
  const count = start === null ? listDatedFeatures(project).length : 0;
  return count > 0 ? [say('travel.noDate', { count })] : [];
}

/** Works out the travel once for each set of days on which the same ways are closed. */
export async function travelByDay(
  ground: RoundGround,
  closures: readonly ClosedDays[],
  find: (ground: RoundGround) => Promise<DayTravel>,
): Promise<Omit<Travel, 'placeCount'>> {
  const found = [];
  for (const { closedIds, days } of closures) {
    found.push({ days, travel: await find({ ...ground, walk: { ...ground.walk, closedIds } }) });
  }
  const otherDays = found.slice(1).map(({ days, travel }) => ({ ...travel, days }));
  return { ...found[0]!.travel, ...(otherDays.length > 0 && { otherDays }) };
}

/** A site that is closed on only some days is no trouble: it is visited on another. */
function lastingTrouble(byDay: readonly (PlaceTrouble | null)[]): PlaceTrouble | null {
  const open = byDay.filter((trouble) => trouble?.cause !== 'closed');
  return (open.length > 0 ? open : byDay)[0]!;
}

/** No team can leave a station that lies in a closed zone on every one of the dates. */
function refuseClosedStations(
  project: Project,
  { closures, ...ground }: RoundGround & Pick<RoundFacts, 'closures'>,
  dates: readonly (IsoDate | null)[],
): void {
  for (const site of stationPlaces(ground).map((place) => ground.sites[place]!)) {
    const around = closures.filter((each) => placesIn(polygonsOf(project, each), [site]).length);
    if (!dates.every((date) => closuresOn(around, date).length > 0)) continue;
    throw new Refusal('closed.station', {
      site: site.name,
      zone: closuresOn(around, dates[0]!)[0]!.zone!,
      until: { date: closedUntil(around, site.id, dates[0]!)! },
    });
  }
}

/**
 * Searches the terrain for the times between a round's places, or takes them from the cache. The
 * `days` of `otherDays` are indexes into `dates`, and nothing is closed on a date that is null.
 */
export async function roundTravel(
  project: Project,
  ground: RoundGround & Pick<RoundFacts, 'closures'>,
  dates: readonly (IsoDate | null)[],
  job: Job,
): Promise<RoundTravel> {
  const { round, sites } = ground;
  const closures = closedDays(project, dates, ground.closures);
  refuseClosedStations(project, ground, dates);
  const { parkings, tables } = await chooseParkings(project, ground, closures, {}, job);
  const places = [...sites.map(sitePlace), ...parkings.map((each) => parkingPlace(each, sites))];

  const troublesByDay: (PlaceTrouble | null)[][] = [];
  const travel = await travelByDay(ground, closures, async (day) => {
    const { seconds, troubles } = await walkingTimes(project, places, day.walk, job);
    troublesByDay.push(troubles);
    const doses = await walkingDoses(project, places, day.walk, job);
    if (round.leastExposure && !doses) throw new Refusal('round.noHazard');
    const roads = await roadsBetween(project, day, places, tables, job);
    return {
      walkSeconds: seconds,
      ...(roads && { roads }),
      ...(doses && { exposure: { walkDoses: doses.legDoses, ratesPerHour: doses.ratesPerHour } }),
    };
  });

  const troubles = sites.map((_, site) => lastingTrouble(troublesByDay.map((day) => day[site]!)));
  for (const place of stationPlaces(ground)) {
    const trouble = troubles[place];
    if (!trouble || trouble.offsetMetres !== undefined) continue;
    throw new Refusal('round.badBase', { trouble: troubleMessage(sites[place]!.name, trouble) });
  }
  const heights = heightsAt(project, places);
  return {
    places: places.map((place, index) => ({ ...place, heightMetres: heights[index] ?? null })),
    travel: { placeCount: places.length, ...travel },
    troubles: sites.flatMap(({ id, name }, index) => {
      const trouble = troubles[index];
      const isFirst = trouble && sites.findIndex((site) => site.id === id) === index;
      // Its tasks say that it is closed, and until when.
      const isTold = dates.every((date) => isSiteClosed(ground.closures, id, date));
      return isFirst && !(isTold && trouble.cause === 'closed') ? [{ site: name, ...trouble }] : [];
    }),
  };
}
