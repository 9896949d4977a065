import { CIRCLING_METRES } from '../../../src-shared/patrol/patrol-words.ts';
import {
  circlingAltitude,
  type Flight,
  type Patrol,
  startAltitude,
} from '../../../src-shared/patrol/patrol.ts';
import { metresPerSecond } from '../../../src-shared/patrol/settings.ts';
import type { Wording } from '../../../src-shared/text/wording.ts';

export interface FlightExport {
  patrol: Patrol;
  flight: Flight;
  /** Counted from 1. */
  number: number;
  /** The points of the path that the autopilot gets. */
  waypoints: [index: number, altitude: number][];
  wording: Wording;
}

/** MAV_FRAME_GLOBAL, whose altitudes are above mean sea level, and MAV_FRAME_MISSION, which has no position. */
export const FRAME = { aboveSea: 0, none: 2 } as const;
/** Of MAV_CMD. */
export const COMMAND = {
  waypoint: 16,
  returnToLaunch: 20,
  takeOff: 22,
  loiterToAltitude: 31,
  changeSpeed: 178,
} as const;
const SPEED_TYPE = { air: 0, ground: 1 };
const THROTTLE_UNCHANGED = -1;

export interface MissionItem {
  command: number;
  frame: number;
  /** Four of the command's own, then latitude, longitude and altitude. Null is MAVLink's NaN: the autopilot's choice. */
  params: (number | null)[];
}

/** Upwards, so that rounding takes nothing from the clearance. */
const altitudeOf = (metres: number): number => Math.ceil(10 * metres - 1e-6) / 10;

export function missionOf({ patrol, flight, waypoints }: FlightExport): MissionItem[] {
  const { turnRadius } = patrol.settings;
  const at = (
    command: number,
    point: number,
    altitude: number,
    own: MissionItem['params'],
  ): MissionItem => {
    const [lon, lat] = flight.path[point]!;
    const position = [lat, lon].map((degrees) => Number(degrees.toFixed(7)));
    return { command, frame: FRAME.aboveSea, params: [...own, ...position, altitudeOf(altitude)] };
  };
  const order = (command: number, ...own: number[]): MissionItem => ({
    command,
    frame: FRAME.none,
    params: Array.from({ length: 7 }, (_, param) => own[param] ?? 0),
  });
  const first = waypoints[0]![1];
  const clear = flight.airborne ? -Infinity : circlingAltitude(flight, patrol);
  const start = Math.max(startAltitude(flight, patrol), clear);
  // An aeroplane that took off towards a high first point would fly straight on until it got there.
  const circles = turnRadius > 0 && first - start > CIRCLING_METRES;
  const speed = Number(metresPerSecond(patrol.settings).toFixed(2));
  return [
    ...(flight.airborne ? [] : [at(COMMAND.takeOff, 0, circles ? start : first, [0, 0, 0, null])]),
    order(
      COMMAND.changeSpeed,
      SPEED_TYPE[turnRadius > 0 ? 'air' : 'ground'],
      speed,
      THROTTLE_UNCHANGED,
    ),
    ...(circles ? [at(COMMAND.loiterToAltitude, 0, first, [1, turnRadius, 0, 1])] : []),
    ...waypoints.map(([point, altitude]) => at(COMMAND.waypoint, point, altitude, [0, 0, 0, null])),
    order(COMMAND.returnToLaunch),
  ];
}
