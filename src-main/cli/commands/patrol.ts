import {
  explainPatrolMap,
  patrolCautions,
  windNote,
} from '../../../src-shared/patrol/patrol-words.ts';
import type { DropOut } from '../../../src-shared/patrol/patrol.ts';
import { type FlightSettings, flightSettingsSchema } from '../../../src-shared/patrol/settings.ts';
import { withRoundFile } from '../../../src-shared/planning/round-file.ts';
import { type Round, roundSchema } from '../../../src-shared/planning/round.ts';
import type { Change } from '../../../src-shared/planning/stability.ts';
import { distinctMessages, Refusal, say } from '../../../src-shared/text/message.ts';
import {
  refuseUnwritableFile,
  refuseUnwritableFolder,
  writeOutFile,
} from '../../app/export/out-folder.ts';
import { readFlightFolder, writeFlightFolder } from '../../app/patrol/flight-files.ts';
import { patrolMap } from '../../app/patrol/patrol-map.ts';
import { planPatrol } from '../../app/patrol/plan-patrol.ts';
import { patrolFacts } from '../../app/patrol/pose-patrol.ts';
import {
  type FlownRound,
  patrolDropOut,
  patrolWhatIf,
  placeOfChange,
} from '../../app/patrol/try-changes.ts';
import { readRoundFile } from '../../app/planning/read-round-file.ts';
import { siteFinder } from '../../app/sites/site-finder.ts';
import { withProject } from '../../store/open-project.ts';
import type { Project } from '../../store/project.ts';
import { type ChangeFlags, changeOf } from '../change-options.ts';
import { patrolJson, patrolText, trialJson, trialText } from '../patrol-report.ts';
import type { RoundFileFlags } from '../plan-options.ts';
import type { SearchOptions } from '../shared-options.ts';
import type { Terminal } from '../terminal.ts';

interface PatrolFlags extends RoundFileFlags, SearchOptions, Omit<ChangeFlags, 'mapMove'> {
  speed: number;
  endurance?: number;
  reserve: number;
  siteRadius?: [site: string, metres: number][];
  start?: string;
  dropOut?: DropOut;
  flown?: string;
  out?: string;
  json?: true;
}

/** The options that are not named here have the names of their settings. */
function settingsOf(project: Project, flags: PatrolFlags): FlightSettings {
  const { siteRadius: radii = [] } = flags;
  const find = siteFinder(project);
  return flightSettingsSchema.parse({
    ...flags,
    speedKmh: flags.speed,
    enduranceMinutes: flags.endurance,
    reservePercent: flags.reserve,
    siteRadius: radii.findLast(([site]) => !site)?.[1],
    siteRadii: radii.flatMap(([site, metres]) => (site ? { siteId: find(site).id, metres } : [])),
  });
}

/** A bad change is refused before the first search, not after it. */
function changeIn(
  project: Project,
  round: Round,
  { add, remove, move }: PatrolFlags,
): Change | undefined {
  if ((add ?? remove ?? move) === undefined) return undefined;
  const change = changeOf(project, { add: add && `${add}:check`, remove, move });
  placeOfChange(project, round, change);
  return change;
}

async function saveMap(
  project: Project,
  flown: FlownRound,
  file: string,
  terminal: Terminal,
): Promise<object> {
  const map = await patrolMap(project, flown, { kind: 'add', task: 'check' }, terminal.job);
  // The TIFF library is slow to load, and most runs write no map.
  const { mapFile } = await import('../../app/stability/map-file.ts');
  writeOutFile(file, mapFile(map));
  [...explainPatrolMap(map.summary), say('stability.written', { file })].forEach(terminal.note);
  const legs = map.legs.flatMap((leg, slot) =>
    leg ? { leg: slot + 1, from: leg.from, to: leg.to } : [],
  );
  return { ...map.summary, legs };
}

export function run([path]: [string], flags: PatrolFlags, terminal: Terminal): Promise<void> {
  const { out, mapAdd, dropOut, json } = flags;
  const { job, wording } = terminal;
  return withProject(path, async (project) => {
    if (out !== undefined) refuseUnwritableFolder(out);
    if (mapAdd !== undefined) {
      if (!/\.tiff?$/i.test(mapAdd)) throw new Refusal('stability.notTiff', { file: mapAdd });
      refuseUnwritableFile(mapAdd);
    }
    const settings = settingsOf(project, flags);
    if (dropOut && settings.aircraft === 1) throw new Refusal('patrol.onlyAircraft');
    const file = await readRoundFile(project, flags.round, flags);
    file.warnings.forEach(terminal.warn);
    const round = withRoundFile(
      roundSchema.parse({ start: flags.start, searchSeconds: flags.timeLimit }),
      file,
    );
    const change = changeIn(project, round, flags);

    const first =
      flags.flown === undefined
        ? await planPatrol(project, round, settings, flags.seed, job)
        : readFlightFolder(flags.flown, patrolFacts(project, round, settings).basis);
    const flown = { round, patrol: first };
    const trial = await (dropOut
      ? patrolDropOut(project, flown, dropOut, job)
      : change && patrolWhatIf(project, flown, change, job));
    const map = mapAdd === undefined ? undefined : await saveMap(project, flown, mapAdd, terminal);
    if (dropOut && flags.flown === undefined) terminal.warn(say('patrol.notTheFlown'));
    // A what-if's flights are not those of the round file, so none may be taken for them later.
    const patrol = trial ? { ...trial.patched, basis: '' } : first;
    const written = out === undefined ? [] : writeFlightFolder(out, patrol, wording);
    distinctMessages([...patrolCautions(patrol, wording), ...written]).forEach(terminal.warn);
    terminal.note(windNote(settings));
    if (out !== undefined && patrol.flights.length > 0) terminal.note(say('patrol.pilotChecks'));
    if (json)
      terminal.printJson(
        trial ? trialJson(trial, wording) : { ...patrolJson(patrol, wording), map },
      );
    else terminal.print(trial ? trialText(trial, wording) : patrolText(patrol, wording));
  });
}
