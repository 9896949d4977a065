import { DateTime } from 'luxon';
import { dayFacts, wayOfTeam } from '../../../src-shared/planning/plan-words.ts';
import { isTaskStop, type PlanDay, type PlanStop } from '../../../src-shared/planning/plan.ts';
import { kindOfWay } from '../../../src-shared/terrain/travel-ways.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { element, type XmlElement, xmlText } from '../xml-text.ts';
import { gpsNames, placeKey } from './gps-names.ts';
import {
  type DayStop,
  dayTitle,
  degreesText,
  type PlanExport,
  planTitle,
  stopDescription,
} from './plan-export.ts';
import { stopPurpose } from './stop-words.ts';
import { trackLines } from './track-points.ts';

/** What an older eTrex holds. Newer handhelds hold more. */
const HANDHELD = { waypoints: 500, tracks: 20, routePoints: 50, trackPoints: 500 };

/** Garmin's names, which other makers mostly follow. */
const SYMBOLS: Record<PlanStop['task'], string> = {
  base: 'Residence',
  start: 'Trail Head',
  hut: 'Lodging',
  tent: 'Campground',
  dropOff: 'Trail Head',
  pickUp: 'Trail Head',
  park: 'Parking Area',
  collect: 'Flag, Red',
  place: 'Flag, Green',
  check: 'Flag, Blue',
  replace: 'Pin, Red',
};

/** A day, or as much of it as one route can hold. */
interface Part {
  name: string;
  day: PlanDay;
  stops: PlanStop[];
}

/** Each part starts at the stop where the last one ended. */
function partsOf(planNumber: number, day: PlanDay): Part[] {
  const legCount = day.stops.length - 1;
  const count = Math.max(1, Math.ceil(legCount / (HANDHELD.routePoints - 1)));
  const startOf = (part: number): number => Math.round((part * legCount) / count);
  return Array.from({ length: count }, (_, part) => ({
    name: `P${planNumber} T${day.team}D${day.day}${count > 1 ? `-${part + 1}` : ''}`,
    day,
    stops: day.stops.slice(startOf(part), startOf(part + 1) + 1),
  }));
}

export function point(
  tag: string,
  [lon, lat, height]: readonly [number, number, number | null],
  details: (XmlElement | false)[] = [],
): XmlElement {
  return element(tag, [height !== null && element('ele', height.toFixed(1)), ...details], {
    lat: degreesText(lat),
    // The schema allows −180 but not 180.
    lon: degreesText(lon).replace(/^180\./, '-180.'),
  });
}

const positionOf = ({ lon, lat, heightMetres }: PlanStop) => [lon, lat, heightMetres] as const;

/** In UTC, as GPX wants it. A day with no date has none. */
function arrival(
  { timeZone }: PlanExport,
  { date, startClock }: PlanDay,
  stop: PlanStop,
): XmlElement | false {
  if (!date) return false;
  const time = DateTime.fromISO(date, { zone: 'utc' })
    .plus({ seconds: startClock })
    .setZone(timeZone, { keepLocalTime: true })
    .plus({ seconds: stop.arrivalSeconds });
  return element('time', time.toUTC().toISO({ suppressMilliseconds: true })!);
}

/** A station, a bed or a parking place that has several calls has the times of each in the routes. */
function waypoint(source: PlanExport, name: string, calls: readonly DayStop[]): XmlElement {
  const { plan, wording } = source;
  const { tasks = [], others = [] } = Object.groupBy(calls, ({ stop }) =>
    isTaskStop(stop) ? 'tasks' : 'others',
  );
  const { day, stop } = others.find((call) => call.stop.task !== 'start') ?? tasks[0] ?? calls[0]!;
  const way = wayOfTeam(plan, day.team);
  const told = calls.length === 1 ? calls : tasks;
  const about = [
    calls.length > told.length && stopPurpose(others[0]!.stop, way, wording),
    told.length > 0 ? stopDescription(source, ...told) : stop.notes,
  ];
  const isLanding = stop.task === 'park' && kindOfWay(way?.id) === 'boat';
  return point('wpt', positionOf(stop), [
    calls.length === 1 && arrival(source, day, stop),
    element('name', name),
    element('cmt', stop.site),
    element('desc', [stop.site, ...about].filter(Boolean).join('\n')),
    element('sym', isLanding ? 'Anchor' : SYMBOLS[stop.task]),
    element('type', stop.task),
  ]);
}

/** GPX 1.1: a waypoint for each place, and for each team and day a route and a track. */
export function writeGpx(source: PlanExport): { text: string; warnings: Message[] } {
  const nameOf = gpsNames(source.plan);
  const parts = source.days.flatMap((day) => partsOf(source.plan.number, day));
  const calls = source.days.flatMap((day) => day.stops.map((stop) => ({ day, stop })));
  const waypoints = [...Map.groupBy(calls, ({ stop }) => placeKey(stop)).values()].map((here) =>
    waypoint(source, nameOf(here[0]!.stop), here),
  );

  const heading = ({ day }: Part, name: string): XmlElement[] => [
    element('name', name),
    element('desc', `${dayTitle(source, day)} · ${dayFacts(day, source.wording).join(', ')}`),
  ];
  const routes = parts.map((part) =>
    element('rte', [
      // Apps list routes and tracks together, and some let one overwrite another of its name.
      ...heading(part, `R ${part.name}`),
      ...part.stops.map((stop) =>
        point('rtept', positionOf(stop), [
          arrival(source, part.day, stop),
          element('name', nameOf(stop)),
          element('desc', stopDescription(source, { day: part.day, stop })),
        ]),
      ),
    ]),
  );
  const tracks = parts.map((part) => {
    const legs = part.stops.slice(1).flatMap(({ leg }) => leg ?? []);
    const segments = trackLines(legs, HANDHELD.trackPoints).map((line) =>
      element(
        'trkseg',
        line.map((position) => point('trkpt', position)),
      ),
    );
    return element('trk', [...heading(part, part.name), ...segments]);
  });

  const metadata = element('metadata', [
    element('name', planTitle(source)),
    element('time', source.plan.madeAt),
  ]);
  const root = element('gpx', [metadata, ...waypoints, ...routes, ...tracks], {
    xmlns: 'http://www.topografix.com/GPX/1/1',
    version: '1.1',
    creator: 'Trapline',
  });
  const counts = { waypoints: waypoints.length, tracks: tracks.length };
  const fits = counts.waypoints <= HANDHELD.waypoints && counts.tracks <= HANDHELD.tracks;
  const limits = { mostWaypoints: HANDHELD.waypoints, mostTracks: HANDHELD.tracks };
  return {
    text: xmlText(root),
    warnings: fits ? [] : [say('sheets.gpxTooFull', { ...counts, ...limits })],
  };
}
