import type { SiteOrder } from '../../../src-shared/planning/plan.ts';
import { stationIdsOf } from '../../../src-shared/planning/round-sites.ts';
import {
  dateOfRound,
  type ScheduledRound,
  type TeamWork,
} from '../../../src-shared/season/season.ts';
import { sum } from '../../../src-shared/sum.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { addDays } from '../../../src-shared/time/calendar.ts';
import type { TimedDay } from '../../solver/model/week.ts';
import type { Project } from '../../store/project.ts';
import type { SeasonRound } from '../../survey/season/problem.ts';
import { tasksWithUpkeep } from '../../survey/season/upkeep.ts';
import type { Job } from '../../workers/job.ts';
import { coursesOf } from '../planning/trace-legs.ts';
import type { RestOfSeason } from './rest-of-season.ts';
import type { PosedSeason } from './season-problem.ts';

/** A round with no length of day is one trip, which counts as so many days of this length. */
const TRIP_DAY_SECONDS = 8 * 3_600;

type Metres = Record<'walk' | 'drive', number>;

async function metresByDay(
  project: Project,
  { round, cadence, settings, walk }: RestOfSeason,
  { places }: PosedSeason,
  rounds: readonly SeasonRound[],
  job: Job,
): Promise<Map<TimedDay, Metres>> {
  const stations = stationIdsOf(round).map((id) => places.find(({ siteId }) => siteId === id)!);
  const links = rounds.flatMap(({ round: index, days }) =>
    days.flatMap((day) =>
      day.stops.slice(1).map(({ place, mode }, at) => ({
        day,
        mode,
        date: addDays(dateOfRound(cadence, index), day.day),
        ends: [places[day.stops[at]!.place]!, places[place]!] as [LonLat, LonLat],
        wayId: mode === 'walk' ? undefined : (round.teams[day.team]!.travelBy ?? 'vehicle'),
      })),
    ),
  );
  const metres = new Map(links.map(({ day }) => [day, { walk: 0, drive: 0 }]));
  const ground = { walk, stations, closures: settings.closures };
  for await (const { legs, found } of coursesOf(project, links, ground, job)) {
    legs.forEach(({ day, mode }, at) => {
      const parts = found[at]?.parts ?? [{ mode, metres: found[at]?.metres ?? 0 }];
      for (const part of parts) metres.get(day)![part.mode] += part.metres;
    });
  }
  return metres;
}

function teamWork(days: TimedDay[], metres: Map<TimedDay, Metres>, isOneTrip: boolean): TeamWork[] {
  return [...Map.groupBy(days, ({ team }) => team)].map(([team, own]) => {
    const total = (mode: keyof Metres): number =>
      Math.round(sum(own, (day) => metres.get(day)?.[mode] ?? 0));
    const beds = own.map(({ stops }) => stops.at(-1)!.kind);
    return {
      team: team + 1,
      days: isOneTrip ? Math.ceil(own[0]!.seconds / TRIP_DAY_SECONDS) : own.length,
      walkedMetres: total('walk'),
      riddenMetres: total('drive'),
      nightsAway: beds.filter((kind) => kind === 'hut' || kind === 'tent').length,
    };
  });
}

function siteOrder(
  { sites, places }: PosedSeason,
  { team, day, visits, bed }: TimedDay,
): SiteOrder {
  return {
    team: team + 1,
    day: day + 1,
    visits: visits.flatMap((visit): SiteOrder['visits'] => {
      if (visit.kind === 'park') return [];
      return [visit.kind === 'base' ? 'base' : sites[visit.task]!.id];
    }),
    bedId: bed === undefined ? null : places[bed]!.siteId,
  };
}

/** The planner's rounds with their dates and sites, and with the length of every path measured. */
export async function scheduledRounds(
  project: Project,
  rest: RestOfSeason,
  posed: PosedSeason,
  rounds: readonly SeasonRound[],
  job: Job,
): Promise<ScheduledRound[]> {
  const { baseId, stations, dayHours } = rest.round;
  const tasks = tasksWithUpkeep(rounds, posed.upkeep);
  const metres = await metresByDay(project, rest, posed, rounds, job);
  return rounds.map(({ round, spares, stationSpares, travelSeconds, unfitted, days }, at) => ({
    date: dateOfRound(rest.cadence, round),
    tasks: tasks[at]!.map(({ site, kind, ownKind }) => ({
      siteId: posed.sites[site]!.id,
      task: kind,
      ...(ownKind && { ownKind }),
    })),
    spares,
    ...(stations && {
      base: { siteId: baseId!, spares: stationSpares[0]! },
      stations: stations.map(({ siteId }, at) => ({ siteId, spares: stationSpares[at + 1]! })),
    }),
    travelSeconds,
    unfitted: unfitted.length,
    days: days.map((day) => siteOrder(posed, day)),
    teams: teamWork(days, metres, dayHours === null),
  }));
}
