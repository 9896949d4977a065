import { expect, it } from 'vitest';
import { chooseDesign, restoreSeason } from '../../src-main/app/designs/choose-design.ts';
import { savedGuesses } from '../../src-main/app/designs/saved-designs.ts';
import {
  drawSavedPicture,
  pictureState,
  savedDesignSpace,
} from '../../src-main/app/designs/saved-picture.ts';
import { surveyCourse } from '../../src-main/app/designs/survey-course.ts';
import { recordVisits } from '../../src-main/app/records/record-visits.ts';
import { planSavedSeason } from '../../src-main/app/season/plan-season.ts';
import {
  costRates,
  currentSchedule,
  saveCostRates,
  saveSeasonSettings,
  seasonSettings,
} from '../../src-main/app/season/saved-season.ts';
import { dueRound, seasonState } from '../../src-main/app/season/this-week.ts';
import type { Project } from '../../src-main/store/project.ts';
import { listSites } from '../../src-main/store/sites.ts';
import { quietJob, requestCancel, requestStop } from '../../src-main/workers/job.ts';
import type { Task } from '../../src-shared/planning/round.ts';
import { visitEntrySchema } from '../../src-shared/records/records.ts';
import { costOf } from '../../src-shared/season/cost.ts';
import { courseOf } from '../../src-shared/season/course.ts';
import { FIRST_GUESS } from '../../src-shared/season/designs.ts';
import { addDays } from '../../src-shared/time/calendar.ts';
import { flatSeason } from '../season/flat-season.ts';
import { trapline } from '../support/cli.ts';

const QUICK = { cameras: 4, searchSeconds: 0.02 };

/** Stops, or cancels, once the picture has so many points. */
function drawSome(project: Project, count: number, end = requestStop) {
  const { signal } = quietJob();
  const report = ({ draft }) => draft?.points.length >= count && end(signal);
  return drawSavedPicture(project, { signal, report });
}

const change = (project: Project, fields: object) =>
  saveSeasonSettings(project, { ...seasonSettings(project), ...fields });

function recordRound(project: Project, outcomeOf?: (task: Task, at: string) => object) {
  const { start: at, tasks } = dueRound(project);
  const entries = tasks.map((task) =>
    visitEntrySchema.parse({ siteId: task.siteId, task: task.kind, at, ...outcomeOf?.(task, at) }),
  );
  recordVisits(project, { entries });
  return tasks.map(({ siteId }) => siteId);
}

it('gives the very season of a point, takes it back, and still starts from all the sites', async () => {
  const project = await flatSeason(10, QUICK);
  const [, permanent, leftOut, special] = listSites(project).map(({ id }) => id);
  const siteRules = [
    { siteId: permanent, role: 'permanent', nights: null },
    { siteId: leftOut, role: 'leftOut', nights: null },
    { siteId: special, role: 'rotating', nights: 7 },
  ];
  change(project, { siteRules, until: '2024-06-03' });
  const settings = seasonSettings(project);
  await expect(drawSome(project, 1, requestCancel)).rejects.toThrow('job.cancelled');
  expect(pictureState(project).picture.points).toEqual([]);

  const early = await drawSome(project, 2);
  const { picture, missing } = await drawSome(project, 4);
  expect([picture.points.slice(0, 2), missing]).toEqual([early.picture.points, early.missing - 2]);
  expect(picture.points.map(({ isLate }) => isLate)).toContain(true);
  for (const { end, isLate } of picture.points) expect(isLate).toBe(end > '2024-06-03');
  const { designs } = savedDesignSpace(project);
  expect(designs.flatMap(({ droppedIds }) => droppedIds)).not.toContain(permanent);

  const point = picture.points.at(-1);
  const { before } = chooseDesign(project, point);
  const { rounds } = currentSchedule(project);
  const visited = new Set(rounds.flatMap(({ tasks }) => tasks.map(({ siteId }) => siteId)));
  expect(point.droppedIds.length).toBeGreaterThan(0);
  expect(visited).toEqual(new Set(picture.siteIds).difference(new Set(point.droppedIds)));
  expect(visited).not.toContain(leftOut);
  expect(costOf(rounds, costRates(project))).toEqual(point.cost);
  expect(seasonSettings(project)).toMatchObject({ nights: point.nights, searchSeconds: 0.02 });
  expect(savedDesignSpace(project).request.settings.siteRules).toEqual(siteRules);

  savedGuesses.write(project, { species: [{ ...FIRST_GUESS, occupancy: 0.3 }] });
  saveCostRates(project, { ...costRates(project), dayRate: 10 });
  expect(seasonState(project).isOutdated).toBe(false);
  expect(pictureState(project)).toMatchObject({ isOutdated: false, isInUse: true });
  expect(pictureState(project).picture.points.at(-1).cost.money).toBe(10 * point.cost.personDays);

  restoreSeason(project, before);
  expect([seasonSettings(project), currentSchedule(project)]).toEqual([settings, null]);
  change(project, { cameras: 5 });
  expect(pictureState(project).isOutdated).toBe(true);
  expect(() => chooseDesign(project, point)).toThrow('picture.outdated');
});

it('follows a season through a failure, and keeps what was surveyed in every design', async () => {
  const project = await flatSeason(8, QUICK);
  const [own] = (await drawSome(project, 1)).picture.points;
  expect(own.sample).toEqual([{ sites: 8, nights: 14 }]);
  chooseDesign(project, own);
  expect(surveyCourse(project)).toBeNull();
  const isOnCourse = () => courseOf(FIRST_GUESS, surveyCourse(project)).isOnCourse;
  const replan = () => planSavedSeason(project, { keep: true, fromToday: false }, quietJob());

  const first = recordRound(project);
  expect(surveyCourse(project)).toMatchObject({ planned: own.sample, expected: own.sample });
  expect(pictureState(project).isOutdated).toBe(true);
  await replan();
  const second = recordRound(project, ({ siteId }, at) =>
    first.slice(0, 2).includes(siteId) ? { outcome: 'failed', stopped: addDays(at, -12) } : {},
  );
  expect(surveyCourse(project).expected).toEqual([
    { sites: 2, nights: 2 },
    { sites: 6, nights: 14 },
  ]);
  expect(isOnCourse()).toBe(false);

  const { picture } = await drawSome(project, 1);
  const dropped = savedDesignSpace(project).designs.flatMap(({ droppedIds }) => droppedIds);
  expect(dropped.filter((id) => [...first, ...second].includes(id))).toEqual([]);
  expect(picture).toMatchObject({ isUnderWay: true, points: [{ revisited: 2 }] });
  const past = currentSchedule(project).rounds.slice(0, 2);
  chooseDesign(project, picture.points[0]);
  expect(currentSchedule(project).rounds.slice(0, 2)).toEqual(past);
  expect([isOnCourse(), pictureState(project).isOutdated]).toEqual([true, false]);
});

it('prints the designs and the cost of the farthest site', async () => {
  const { path } = await flatSeason(2);
  const line = `--base Camp --cameras 1 --nights 7 --start 2024-05-06 --until 2024-06-03
    --occupancy 50% --detection 0.2 --walked-km-rate 10 --json`;
  const { designs, farthest } = JSON.parse(trapline('designs', path, ...line.split(/\s+/)).stdout);
  const { stdout } = trapline(
    ...'precision --occupancy 0.5 --detection 0.2 --sites 2 --nights 7 --json'.split(' '),
  );
  expect(designs.find(({ sites, nights }) => sites === 2 && nights === 7)).toMatchObject({
    standardError: JSON.parse(stdout).standardError,
    end: '2024-05-20',
    cost: farthest.costWith,
    isLate: false,
    dropped: [],
  });
  expect(farthest.sites).toEqual(['T1']);
  expect(farthest.costWithout.money).toBeLessThan(farthest.costWith.money);
});
