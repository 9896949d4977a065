import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { PatrolState } from '../../../src-shared/api/patrol.ts';
import { type Patrol, patrolSchema } from '../../../src-shared/patrol/patrol.ts';
import { flightChoicesSchema } from '../../../src-shared/patrol/settings.ts';
import { type Change, UNSAVED_SITE_ID } from '../../../src-shared/planning/stability.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { type Project, transact } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';
import { currentRound, saveRound } from '../planning/current-round.ts';
import { roundFacts } from '../planning/round-facts.ts';
import { withSpotSaved } from '../stability/adopt-change.ts';
import { changeRound } from '../stability/change-round.ts';
import { patrolFacts } from './pose-patrol.ts';
import type { FlownRound } from './try-changes.ts';

export const flightChoices = defineSetting('flying', flightChoicesSchema);

const kept = defineSetting('patrol', z.object({ patrol: patrolSchema.nullable().default(null) }));
/** Apart from the patrol, whose paths are too long to read after every change. */
const keptMark = defineSetting(
  'patrol-mark',
  z.object({ revision: z.string().default(''), basis: z.string().nullable().default(null) }),
);

export const savedPatrol = (project: Project): Patrol | null => kept.read(project).patrol;

export function keepPatrol(project: Project, patrol: Patrol | null): void {
  transact(project, () => {
    kept.write(project, { patrol });
    keptMark.write(project, { revision: randomUUID(), basis: patrol?.basis ?? null });
  });
}

function currentBasis(project: Project): string | undefined {
  const round = currentRound(project);
  return round.baseId === null
    ? undefined
    : patrolFacts(project, round, flightChoices.read(project)).basis;
}

export function patrolState(project: Project): PatrolState {
  const { revision, basis } = keptMark.read(project);
  return { revision, isOutOfDate: basis !== null && basis !== currentBasis(project) };
}

/** The saved patrol, as long as it is still one of the Week screen's round. */
export function currentPatrol(project: Project): FlownRound {
  const patrol = savedPatrol(project);
  if (!patrol || patrolState(project).isOutOfDate) throw new Refusal('patrol.planFirst');
  return { round: currentRound(project), patrol };
}

/** Saves the site, the round and the flights of a what-if: all of them or none. */
export function adoptPatrol(
  project: Project,
  change: Change,
  chosen: Patrol,
): { patrol: Patrol; site: Site | null } {
  return transact(project, () => {
    const { round, patrol: old } = currentPatrol(project);
    if (chosen.basis !== old.basis) throw new Refusal('patrol.planFirst');
    const { saved, site } = withSpotSaved(project, change);
    const { tasks } = changeRound(project, roundFacts(project, round, {}), saved).facts.round;
    saveRound(project, { ...round, tasks });
    const named = <Item extends { siteId?: number | undefined }>(item: Item): Item =>
      site && item.siteId === UNSAVED_SITE_ID ? { ...item, siteId: site.id } : item;
    const patrol = {
      ...chosen,
      basis: currentBasis(project)!,
      flights: chosen.flights.map((flight) => ({
        ...flight,
        stops: flight.stops.map(named),
        passes: flight.passes.map(named),
      })),
      undone: chosen.undone.map(named),
    };
    keepPatrol(project, patrol);
    return { patrol, site };
  });
}
