import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  FLIGHT_FILE_KINDS,
  type FlightFileKind,
  type Patrol,
  patrolSchema,
} from '../../../src-shared/patrol/patrol.ts';
import { metresPerSecond } from '../../../src-shared/patrol/settings.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import type { Wording } from '../../../src-shared/text/wording.ts';
import { type FlightExport, missionOf } from '../../formats/flights/mission.ts';
import { writeQgcPlan, writeWaypoints } from '../../formats/flights/mission-files.ts';
import { writeFlightGpx, writeFlightKml } from '../../formats/flights/track-files.ts';
import { waypointsOf } from '../../terrain/flying/altitudes.ts';
import { writeTogether } from '../export/out-folder.ts';
import { planeAt } from './pose-patrol.ts';

/** Past this, a pilot should ask whether the autopilot has the room. */
const MANY_ITEMS = 500;

const FORMATS: Record<
  FlightFileKind,
  [mediaType: string, write: (source: FlightExport) => string]
> = {
  plan: ['application/json', writeQgcPlan],
  waypoints: ['text/tab-separated-values', writeWaypoints],
  kml: ['application/vnd.google-earth.kml+xml', writeFlightKml],
  gpx: ['application/gpx+xml', writeFlightGpx],
};
/** What the folder's flights were made from, for a later change to start from. */
const PATROL_FILE = 'patrol.json';
const OWN_FILE = new RegExp(
  `^(flight|aircraft-\\d+-rest)-\\d+\\.(${FLIGHT_FILE_KINDS.join('|')})$`,
);

interface FlightFile {
  name: string;
  mediaType: string;
  bytes: Uint8Array;
  warnings: Message[];
}

/** `number` is counted from 1. */
export function flightFile(
  patrol: Patrol,
  number: number,
  kind: FlightFileKind,
  wording: Wording,
): FlightFile {
  const { flights, settings, base } = patrol;
  const flight = flights[number - 1];
  if (!flight) throw new Refusal('patrol.noSuchFlight', { number, count: flights.length });
  const plane = planeAt(base);
  const waypoints = waypointsOf(
    flight.path.map(([lon, lat, altitude]) => ({ ...plane.fromLonLat({ lon, lat }), altitude })),
    flight.stops.map(({ point }) => point),
    settings.climbRate / metresPerSecond(settings),
  );
  const source = { patrol, flight, number, waypoints, wording };
  const [mediaType, write] = FORMATS[kind];
  const count = kind === 'plan' || kind === 'waypoints' ? missionOf(source).length : 0;
  const warnings = count > MANY_ITEMS ? [say('patrol.manyItems', { number, count })] : [];
  return {
    // After a drop-out the flights are numbered anew, and one must not be taken for another aircraft's.
    name: `${patrol.isRest ? `aircraft-${flight.aircraft}-rest-${flight.turn}` : `flight-${number}`}.${kind}`,
    mediaType,
    bytes: Buffer.from(write(source)),
    warnings,
  };
}

/** Returns the warnings, one of which names any flights that an earlier patrol left in the folder. */
export function writeFlightFolder(folder: string, patrol: Patrol, wording: Wording): Message[] {
  const files = patrol.flights.flatMap((_, index) =>
    FLIGHT_FILE_KINDS.map((kind) => flightFile(patrol, index + 1, kind, wording)),
  );
  const stale = (existsSync(folder) ? readdirSync(folder) : []).filter(
    (name) => OWN_FILE.test(name) && !files.some((file) => file.name === name),
  );
  const own = { name: PATROL_FILE, bytes: Buffer.from(JSON.stringify(patrol)) };
  writeTogether(folder, patrol.isRest ? files : [...files, own]);
  const others = stale.length > 0 ? [say('patrol.oldFiles', { files: stale })] : [];
  return [...files.flatMap(({ warnings }) => warnings), ...others];
}

/** The patrol that `writeFlightFolder` left there, if it was planned on that `basis`. */
export function readFlightFolder(folder: string, basis: string): Patrol {
  const file = join(folder, PATROL_FILE);
  let patrol: Patrol;
  try {
    patrol = patrolSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    throw new Refusal('patrol.noFlownFile', { file });
  }
  if (patrol.basis !== basis) throw new Refusal('patrol.otherFlown', { file });
  return patrol;
}
