import type { Closure } from '../../../src-shared/planning/closures.ts';
import type { PlanContent, PlanLeg } from '../../../src-shared/planning/plan.ts';
import { stationIdsOf } from '../../../src-shared/planning/round-sites.ts';
import { sum } from '../../../src-shared/sum.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import type { NamedWay } from '../../../src-shared/terrain/travel-ways.ts';
import type { LegPath, WalkingOverrides } from '../../../src-shared/terrain/walking.ts';
import type { IsoDate } from '../../../src-shared/time/calendar.ts';
import type { Project } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { groundAlong } from '../terrain/cautions.ts';
import { closedDays } from '../terrain/closed-days.ts';
import { savedClosures } from '../terrain/closures.ts';
import { drivenPaths, type Passage, travelWay } from '../terrain/driving.ts';
import { legPaths } from '../terrain/leg-paths.ts';
import { spreadInUse } from '../terrain/walker.ts';
import { withRanges } from './plan-ranges.ts';

type Course = Omit<PlanLeg, 'mode' | 'seconds' | 'range'>;

export interface DatedLeg {
  ends: [LonLat, LonLat];
  date: IsoDate | null;
  /** Undefined on foot. */
  wayId: string | undefined;
}

interface Link extends DatedLeg {
  key: string;
  leg: PlanLeg;
}

function linksOf({ days, round }: PlanContent): Link[] {
  return days.flatMap(({ team, date, stops }) =>
    stops.flatMap(({ lon, lat, leg }, index): Link[] => {
      if (!leg) return [];
      const from = { lon: stops[index - 1]!.lon, lat: stops[index - 1]!.lat };
      const wayId =
        leg.mode === 'walk' ? undefined : (round.teams[team - 1]?.travelBy ?? 'vehicle');
      const key = [wayId, date, from.lon, from.lat, lon, lat].join();
      return [{ key, ends: [from, { lon, lat }], leg, date, wayId }];
    }),
  );
}

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));

/** To a tenth of a metre, which is finer than any grid and halves the size of a plan. */
function courseOf({ points, metres, climbMetres, descentMetres }: LegPath): Course {
  return {
    metres: rounded(metres, 1),
    climbMetres: rounded(climbMetres, 1),
    descentMetres: rounded(descentMetres, 1),
    path: points.map(({ lon, lat, heightMetres }) => [
      rounded(lon, 6),
      rounded(lat, 6),
      rounded(heightMetres, 1),
    ]),
  };
}

function drivenCourse(passages: Passage[], { id, name }: NamedWay): Course {
  const by = (id !== 'vehicle' || name !== '') && { travelBy: { id, name } };
  if (passages.length === 1) return { ...by, ...courseOf(passages[0]!) };
  const parts = passages.map((each) => ({
    mode: each.mode,
    ...(each.mode === 'drive' && by),
    seconds: each.seconds,
    ...courseOf(each),
  }));
  const total = (key: 'metres' | 'climbMetres' | 'descentMetres'): number =>
    rounded(
      sum(parts, (part) => part[key]),
      1,
    );
  return {
    ...by,
    metres: total('metres'),
    climbMetres: total('climbMetres'),
    descentMetres: total('descentMetres'),
    path: parts.flatMap(({ path }, index) => path.slice(Math.sign(index))),
    parts,
  };
}

function withCourses(plan: PlanContent, courses: ReadonlyMap<string, Course>): PlanContent {
  const courseOfLeg = new Map(linksOf(plan).map(({ key, leg }) => [leg, courses.get(key)]));
  const days = plan.days.map((day) => ({
    ...day,
    stops: day.stops.map(({ leg, ...stop }) => ({
      ...stop,
      leg: leg && { ...leg, ...courseOfLeg.get(leg) },
    })),
  }));
  return { ...plan, days };
}

/** Gives a plan the paths of the legs that it shares with an earlier one on the same terrain. */
export function withPathsOf(earlier: PlanContent, plan: PlanContent): PlanContent {
  const courses = linksOf(earlier).map(({ key, leg }): [string, Course] => {
    const { mode, seconds, range, ...course } = leg;
    return [key, course];
  });
  return withCourses(plan, new Map(courses));
}

/** The base, and the other stations at which the plan calls. */
function stationsOf({ round, base, days }: PlanContent): LonLat[] {
  const stops = days.flatMap((day) => day.stops);
  const others = stationIdsOf(round).slice(1);
  return [base, ...others.flatMap((id) => stops.find(({ siteId }) => siteId === id) ?? [])];
}

/** The course of each leg on the ground as it is on the leg's date, in batches that share that ground. */
export async function* coursesOf<Leg extends DatedLeg>(
  project: Project,
  all: readonly Leg[],
  ground: { walk: WalkingOverrides; stations: LonLat[]; closures: readonly Closure[] },
  job: Job,
): AsyncGenerator<{ closedIds: number[]; legs: Leg[]; found: (Course | null)[] }> {
  async function find(legs: Leg[], closedIds: number[]): Promise<(Course | null)[]> {
    const { wayId } = legs[0]!;
    const pairs = legs.map(({ ends }) => ends);
    const walk = { ...ground.walk, closedIds };
    if (wayId === undefined) {
      return (await legPaths(project, pairs, walk, job)).map((path) => path && courseOf(path));
    }
    const way = travelWay(project, wayId);
    const found = await drivenPaths(project, { way, walk, stations: ground.stations }, pairs, job);
    return found.map((passages) => passages && drivenCourse(passages, way));
  }

  const dates = all.map(({ date }) => date);
  for (const { closedIds, days } of closedDays(project, dates, ground.closures)) {
    const alike = days.map((index) => all[index]!);
    for (const legs of Map.groupBy(alike, ({ wayId }) => wayId).values())
      yield { closedIds, legs, found: await find(legs, closedIds) };
  }
}

/** Finds the path of each leg that has none, and then the ranges. */
export async function traceLegs(
  project: Project,
  plan: PlanContent,
  job: Job,
  closures?: readonly Closure[],
): Promise<PlanContent> {
  return (await traceTogether(project, [plan], job, closures))[0]!;
}

/** The same for plans of one round, which share their ground, their searches and many legs. */
export async function traceTogether(
  project: Project,
  plans: readonly PlanContent[],
  job: Job,
  closures: readonly Closure[] = savedClosures(project),
): Promise<PlanContent[]> {
  if (!plans[0]) return [];
  const all = { ...plans[0], days: plans.flatMap(({ days }) => days) };
  // A path from a plan of an earlier release lacks the share that a range needs.
  const untraced = linksOf(all).filter(({ leg }) => leg.offPathShare === undefined);
  const ground = { walk: all.walk, stations: stationsOf(all), closures };
  const courses = new Map<string, Course>();
  for await (const { closedIds, legs, found } of coursesOf(project, untraced, ground, job)) {
    const parts = found.map(
      (course, index) => course?.parts ?? [{ ...legs[index]!.leg, path: course?.path ?? [] }],
    );
    groundAlong(project, parts, closedIds).forEach((along, index) => {
      const course = found[index];
      if (course) courses.set(legs[index]!.key, { ...course, ...along });
    });
  }
  const spread = spreadInUse(project, all.walk);
  return plans.map((plan) => withRanges(withCourses(plan, courses), spread));
}
