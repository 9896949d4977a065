import { patrolApi } from '../../../src-shared/api/patrol.ts';
import { roundSchema } from '../../../src-shared/planning/round.ts';
import { wordingFor } from '../../../src-shared/text/wording.ts';
import { flightFile } from '../../app/patrol/flight-files.ts';
import { patrolMap } from '../../app/patrol/patrol-map.ts';
import { planPatrol } from '../../app/patrol/plan-patrol.ts';
import {
  adoptPatrol,
  currentPatrol,
  flightChoices,
  keepPatrol,
  patrolState,
  savedPatrol,
} from '../../app/patrol/saved-patrol.ts';
import { patrolDropOut, patrolWhatIf } from '../../app/patrol/try-changes.ts';
import { currentRound } from '../../app/planning/current-round.ts';
import { pictureOf } from '../../app/stability/map-picture.ts';
import { route } from '../route.ts';
import { encoded } from './sheets.ts';

export const routes = [
  route(patrolApi.saveSettings, (choices, { project }) => flightChoices.write(project, choices)),
  route(patrolApi.settings, (_, { project }) => flightChoices.read(project)),
  route(patrolApi.state, (_, { project }) => patrolState(project)),
  route(patrolApi.saved, (_, { project }) => savedPatrol(project)),
  route(patrolApi.plan, async (_, { project, job }) => {
    const patrol = await planPatrol(
      project,
      currentRound(project),
      flightChoices.read(project),
      1,
      job,
    );
    keepPatrol(project, patrol);
    return patrol;
  }),
  route(patrolApi.keep, ({ patrol }, { project }) => keepPatrol(project, patrol)),
  route(patrolApi.whatIf, ({ change }, { project, job }) =>
    patrolWhatIf(project, currentPatrol(project), change, job),
  ),
  route(patrolApi.dropOut, (dropOut, { project, job }) =>
    patrolDropOut(project, currentPatrol(project), dropOut, job),
  ),
  route(patrolApi.map, async ({ question }, { project, job }) => {
    const map = await patrolMap(project, currentPatrol(project), question, job);
    // The round's teams have no part in a map of flights.
    return pictureOf(map, roundSchema.parse({}));
  }),
  route(patrolApi.adopt, ({ change, patrol }, { project }) => adoptPatrol(project, change, patrol)),
  route(patrolApi.file, ({ patrol, flight, kind, locale }) =>
    encoded(flightFile(patrol, flight, kind, wordingFor(locale))),
  ),
];
