import { metresPerSecond } from '../../../src-shared/patrol/settings.ts';
import { COMMAND, type FlightExport, FRAME, missionOf } from './mission.ts';

/** MAV_AUTOPILOT_GENERIC, MAV_TYPE_FIXED_WING and MAV_TYPE_QUADROTOR. */
const ANY_FIRMWARE = 0;
const VEHICLE = { fixedWing: 1, multirotor: 2 };
/** QGroundControl's own name for what `FRAME.aboveSea` means. */
const ALTITUDE_MODE_ABSOLUTE = 2;

function homeOf({ patrol: { base }, flight }: FlightExport): number[] {
  return [base.lat, base.lon, flight.homeAltitude];
}

/** QGroundControl's `.plan`. */
export function writeQgcPlan(source: FlightExport): string {
  const { settings } = source.patrol;
  const speed = Number(metresPerSecond(settings).toFixed(2));
  const items = missionOf(source).map((item, index) => ({
    type: 'SimpleItem',
    doJumpId: index + 1,
    autoContinue: true,
    ...item,
    ...(item.frame === FRAME.aboveSea && {
      AltitudeMode: ALTITUDE_MODE_ABSOLUTE,
      Altitude: item.params[6],
      AMSLAltAboveTerrain: null,
    }),
  }));
  const plan = {
    fileType: 'Plan',
    version: 1,
    groundStation: 'Trapline',
    mission: {
      version: 2,
      firmwareType: ANY_FIRMWARE,
      vehicleType: VEHICLE[settings.turnRadius > 0 ? 'fixedWing' : 'multirotor'],
      cruiseSpeed: speed,
      hoverSpeed: speed,
      globalPlanAltitudeMode: ALTITUDE_MODE_ABSOLUTE,
      plannedHomePosition: homeOf(source),
      items,
    },
    geoFence: { version: 2, circles: [], polygons: [] },
    rallyPoints: { version: 2, points: [] },
  };
  return `${JSON.stringify(plan, null, 2)}\n`;
}

/** `QGC WPL 110`, whose first row is home. It has no agreed way to write NaN. */
export function writeWaypoints(source: FlightExport): string {
  const home = {
    command: COMMAND.waypoint,
    frame: FRAME.aboveSea,
    params: [0, 0, 0, 0, ...homeOf(source)],
  };
  const rows = [home, ...missionOf(source)].map(({ frame, command, params }, index) =>
    [index, Number(index === 0), frame, command, ...params.map((param) => param ?? 0), 1].join(
      '\t',
    ),
  );
  return `${['QGC WPL 110', ...rows].join('\n')}\n`;
}
