import { withinPaceRange } from '../../../src-shared/planning/team.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import type { HeldOutCheck, ModelProposal, Track } from '../../../src-shared/tracks/learning.ts';
import { unlearnedSpread } from '../../../src-shared/tracks/ranges.ts';
import { checkOf, oddDays, spreadOf } from '../../learning/held-out.ts';
import { fitFor, learn, lineSamples, type RoutedLeg } from '../../learning/learn.ts';
import { lengthOf, SHORTEST_LEG, smoothed } from '../../learning/legs.ts';
import type { Project } from '../../store/project.ts';
import { walkingSettings } from '../../store/terrain-settings.ts';
import { type Land, layOut } from '../../terrain/walking/land.ts';
import { TICKS_PER_SECOND } from '../../terrain/walking/pace.ts';
import { buildWalkingMap, type WalkingMap } from '../../terrain/walking/walking-map.ts';
import { type Job, throwIfCancelled } from '../../workers/job.ts';
import { loadArea } from '../area/load-area.ts';
import { mappedGround } from '../terrain/learned-ground.ts';
import { findLegs } from '../terrain/leg-paths.ts';
import { haltsNote, type LegEvidence, legEvidence, taskMinutesOf } from './evidence.ts';
import { modelFacts } from './model-facts.ts';
import { roundBeforeLearning } from './models.ts';
import { outingReader } from './outings.ts';

const SHORTEST_WALK = { distance: { metres: SHORTEST_LEG.metres } };

/** No leg of a track is this long, so a search that gets so far has found no way. */
const LONGEST_SEARCH_TICKS = 6 * 3_600 * TICKS_PER_SECOND;
/** A route this much longer than the track goes round something that the team crossed. */
const LONGEST_DETOUR = 2;

/** A trail made of a track would let its own day pass for a walk along a known way. */
function mappedLand(project: Project): Land {
  const area = loadArea(project);
  if (!area) throw new Refusal('walking.noElevation');
  const features = area.features.filter(({ fromTrack }) => !fromTrack);
  return layOut({ ...area, features }, [], walkingSettings.read(project).hardestGrade);
}

/** Those of the legs for which both maps have a way like the one that was taken. */
async function routed(
  legs: LegEvidence[],
  published: WalkingMap,
  guessed: WalkingMap,
  job: Job,
): Promise<RoutedLeg[]> {
  const ends = legs.map((leg) => leg.ends);
  const before = await findLegs(published, ends, job, LONGEST_SEARCH_TICKS);
  const after =
    guessed === published ? before : await findLegs(guessed, ends, job, LONGEST_SEARCH_TICKS);
  return legs.flatMap((leg, at) => {
    const route = after[at]!.points.map(published.land.toPoint);
    const isDetour = leg.fixes && lengthOf(route) > LONGEST_DETOUR * lengthOf(smoothed(leg.fixes));
    if (before[at]!.points.length === 0 || lengthOf(route) === 0 || isDetour) return [];
    return { ...leg, route, publishedSeconds: before[at]!.ticks / TICKS_PER_SECOND };
  });
}

function verdictOf(check: HeldOutCheck | null): Message {
  if (!check) return say('learn.unchecked');
  const { legs, before, after, isBetter } = check;
  return say(isBetter ? 'learn.better' : 'learn.noBetter', {
    days: new Set(legs.map(({ day }) => day)).size,
    legBefore: before.leg,
    legAfter: after.leg,
    dayBefore: before.day,
    dayAfter: after.day,
    side: before.bias < 0 ? 'quick' : 'slow',
  });
}

/** Fits a model to `tracks` and to the times on the project's sheets. It changes nothing. */
export async function proposeModel(
  project: Project,
  tracks: readonly Omit<Track, 'id'>[],
  job: Job,
): Promise<ModelProposal> {
  job.report({ message: say('learn.fitting') });
  const settings = walkingSettings.read(project);
  const round = roundBeforeLearning(project);
  const teamPace = (team: number | null): number => round.teams[(team ?? 0) - 1]?.pace ?? 1;
  const land = mappedLand(project);
  const outings = tracks.map(outingReader(project, land));
  const taskMinutes = taskMinutesOf(outings, round);
  const published = buildWalkingMap(land, settings);
  const paceOf = (team: number | null): number => settings.pace * teamPace(team);
  const { legs: evidence, warnings } = legEvidence(project, land, outings, { paceOf, taskMinutes });
  if (evidence.length === 0 && warnings[0]) throw new Refusal(warnings[0].key, warnings[0].values);
  if (evidence.length === 0)
    throw new Refusal(tracks.length > 0 ? 'learn.noWalking' : 'learn.nothing', SHORTEST_WALK);

  // The quickest way depends on the model, so a first fit to the tracks' own lines chooses it.
  const lines = lineSamples(published, evidence);
  throwIfCancelled(job);
  const guessed =
    lines.length > 0
      ? buildWalkingMap(land, { ...settings, corrections: fitFor(settings, lines).corrections })
      : published;
  const legs = await routed(evidence, published, guessed, job);
  if (lines.length + legs.length === 0) throw new Refusal('learn.noWalking', SHORTEST_WALK);
  job.report({ message: say('learn.checking') });
  const { fit, heldOut } = learn(published, lines, legs);
  const check = heldOut.length > 0 ? checkOf(heldOut) : null;

  const daysOf = (some: LegEvidence[]): number => new Set(some.map(({ day }) => day)).size;
  const teams = [...Map.groupBy(evidence, ({ team }) => team)]
    .flatMap(([team, own]) => {
      const exact = teamPace(team) / fit.factorFor(team, null);
      const pace = withinPaceRange(Math.round(100 * exact) / 100);
      return team === null ? [] : { team, pace, days: daysOf(own) };
    })
    .sort((a, b) => a.team - b.team);
  const odd = oddDays(heldOut).map((day) => evidence.find((leg) => leg.day === day)!.source);
  const unrouted = evidence.length - legs.length;
  const undated = outings.filter(({ date }) => date === null).map(({ track }) => track.file);
  const model = {
    model: settings.model,
    corrections: fit.corrections,
    load: fit.load,
    offPathShare: fit.offPathShare,
    spread: spreadOf(heldOut, unlearnedSpread(settings)),
    teams,
    taskMinutes,
    days: daysOf(evidence),
    legs: evidence.length,
    ground: mappedGround(project),
  };
  return {
    model,
    facts: modelFacts(project, model),
    check,
    verdict: verdictOf(check),
    sheetLegs: evidence.filter(({ fixes }) => !fixes).length,
    warnings: [
      ...warnings,
      ...(odd.length > 0 ? [say('learn.oddDays', { days: odd })] : []),
      ...(undated.length > 0 ? [say('learn.undated', { files: [...new Set(undated)] })] : []),
      ...(unrouted > 0 ? [say('learn.unrouted', { count: unrouted })] : []),
      ...haltsNote(outings, round),
    ],
  };
}
