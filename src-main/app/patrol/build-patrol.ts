import type { Flight, Patrol, Unflown } from '../../../src-shared/patrol/patrol.ts';
import { metresPerSecond } from '../../../src-shared/patrol/settings.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { BASE_POSE, sitesOf, type Sortie } from '../../flight/model.ts';
import type { FoundFlights } from '../../flight/search.ts';
import { traceSortie } from '../../flight/trace.ts';
import type { Project } from '../../store/project.ts';
import { Airspace } from '../../terrain/flying/airspace.ts';
import { altitudesAlong, circleAbout, groundUnderCircle } from '../../terrain/flying/altitudes.ts';
import { heightAt } from '../../terrain/grid.ts';
import type { PlanePoint } from '../../terrain/plane.ts';
import { gridProjection } from '../../terrain/projection.ts';
import type { SiteFates } from '../../workers/tasks/patrol.ts';
import { loadElevation } from '../area/load-area.ts';
import { planeAt, type PosedPatrol } from './pose-patrol.ts';

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));

/** Lays flights over the ground. `altitudeOf` says how high an aircraft in the air is. */
export function patrolBuilder(
  project: Project,
  posed: PosedPatrol,
  { solos, hopeless }: SiteFates,
  altitudeOf: (sortie: Sortie) => number = () => 0,
): (found: FoundFlights) => Patrol {
  const { basis, settings, base, places, problem, ignoresRules } = posed;
  const [plane, elevation] = [planeAt(base), loadElevation(project)!];
  const { toGrid } = gridProjection(elevation.grid);
  const groundAt = ({ x, y }: PlanePoint): number =>
    heightAt(elevation, toGrid(plane.toLonLat(x, y)));
  const airspace = new Airspace(problem.turnRadius, problem.noFly, [BASE_POSE]);
  const speed = metresPerSecond(settings);
  const clearance = { height: settings.height, gradient: settings.climbRate / speed };

  function flightOf(sortie: Sortie): Flight {
    if (sortie.metres === Infinity) throw new Refusal('patrol.noWayRound');
    const { poses, metres, passedAt } = traceSortie(airspace, sortie);
    // A flight to a site at the base goes nowhere, and still has a start and an end.
    const line = poses.length > 1 ? poses : [BASE_POSE, BASE_POSE];
    const { airborne } = sortie;
    const altitude = airborne && altitudeOf(sortie);
    const { grounds, levels, altitudes } = altitudesAlong(line, groundAt, clearance, altitude);
    if (levels[0] === -Infinity) throw new Refusal('patrol.offTerrain', { site: base.site });
    const length = metres.at(-1)!;
    const circle = circleAbout(line[0]!, problem.turnRadius);
    return {
      aircraft: sortie.aircraft + 1,
      turn: sortie.turn + 1,
      metres: length,
      seconds: length / speed,
      stops: sortie.passes.flatMap(({ site }, pass) =>
        site === undefined ? [] : { ...places[site]!, point: passedAt[pass]! },
      ),
      path: line.map(({ x, y }, at) => {
        const { lon, lat } = plane.toLonLat(x, y);
        return [rounded(lon, 9), rounded(lat, 9), Math.ceil(100 * altitudes[at]!) / 100];
      }),
      ground: grounds.map((ground) => (Number.isNaN(ground) ? null : rounded(ground, 1))),
      passes: sortie.passes.map(({ site, pose: { x, y, heading = 0 } }) => ({
        siteId: places[site ?? -1]?.siteId,
        x,
        y,
        heading,
      })),
      ...(airborne && {
        airborne: { seconds: airborne.flownMetres / speed, altitude: altitude! },
      }),
      circle: {
        ground: groundUnderCircle(circle, groundAt),
        isOpen: circle.every((point) => airspace.noFly.isOpen(point)),
      },
      homeAltitude: rounded(levels.at(-1)!, 1),
    };
  }

  return ({ sorties, provenHeadings }) => {
    const done = new Set(sorties.flatMap(sitesOf));
    const undone = places.flatMap((place, site): Unflown | never[] => {
      const why = hopeless.get(site);
      if (why?.reason === 'outOfRange')
        return { ...place, reason: why.reason, seconds: why.metres / speed };
      if (why) return { ...place, ...why };
      return solos.has(site) && !done.has(site) ? { ...place, reason: 'noBattery' } : [];
    });
    // With nothing to choose at a site and nothing to go round, the solver has seen every flight.
    const isWhole =
      problem.turnRadius === 0 &&
      problem.noFly.length === 0 &&
      [...solos.keys()].every((site) => problem.sites[site]!.within === 0);
    return {
      basis,
      settings,
      base,
      flights: sorties.map(flightOf),
      undone: [
        ...undone,
        ...posed.distant.map((place) => ({ ...place, reason: 'tooFar' as const })),
      ],
      provenHeadings,
      isOptimal: isWhole && provenHeadings !== null,
      lowerBoundMetres: null,
      ignoresRules,
      hasNoFly: problem.noFly.length > 0,
      isRest: false,
    };
  };
}
