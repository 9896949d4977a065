import assert from 'node:assert/strict';
import { Settings } from 'luxon';
import { currentRound, saveRound } from '../../src-main/app/planning/current-round.ts';
import { planCurrentRound } from '../../src-main/app/planning/plan-round.ts';
import { keepAsCurrentPlan } from '../../src-main/app/planning/saved-plans.ts';
import { startNextRound } from '../../src-main/app/records/next-round.ts';
import { recordVisits } from '../../src-main/app/records/record-visits.ts';
import { repairPlan } from '../../src-main/app/repair/repair-plan.ts';
import { situationOf } from '../../src-main/app/repair/situation.ts';
import { planSavedSeason } from '../../src-main/app/season/plan-season.ts';
import { saveSeasonSettings, seasonSettings } from '../../src-main/app/season/saved-season.ts';
import {
  dueRound,
  scheduledDays,
  seasonState,
  thisWeek,
} from '../../src-main/app/season/this-week.ts';
import { Random } from '../../src-main/solver/random.ts';
import { listSites } from '../../src-main/store/sites.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { isTaskStop } from '../../src-shared/planning/plan.ts';
import { visitEntrySchema } from '../../src-shared/records/records.ts';
import { addDays, daysBetween } from '../../src-shared/time/calendar.ts';
import { Field } from './field.ts';
import { flatSeason } from './flat-season.ts';

const START = '2024-05-06';
const NIGHTS = 14;

/** T8 is the hut, and T5 the second station. */
export const WAYS_OF_WORKING = {
  'one trip': { carry: 4 },
  'two days': { carry: 2, days: 2, dayHours: 3 },
  'two teams': { carry: 2, days: 3, dayHours: 2.2, teams: [{}, {}] },
  treks: { carry: 4, days: 3, dayHours: 2, hutIds: [9], nightsAway: 2 },
  stations: {
    carry: 2,
    days: 2,
    dayHours: 2.5,
    stations: [{ siteId: 6 }],
    teams: [{}, { stationId: 6 }],
  },
};

const dayOf = ({ date, days }, siteId) =>
  addDays(date, (days.find(({ visits }) => visits.includes(siteId))?.day ?? 1) - 1);

/** One season from its first plan to its last collection. `trouble` scales the chance of every mishap. */
class Walk {
  /** What happened, by kind. */
  events = new Map();
  /** The work that was really done. */
  done = [];

  constructor(project, cameras, seed, trouble) {
    const random = new Random(seed);
    const happens = (chance) => random.next() < chance * trouble;
    Object.assign(this, { project, random, happens, field: new Field(cameras, happens) });
  }

  note(event) {
    this.events.set(event, (this.events.get(event) ?? 0) + 1);
  }

  goTo(date) {
    this.today = date > (this.today ?? '') ? date : this.today;
    Settings.now = () => Date.parse(`${this.today}T12:00Z`);
  }

  isClosed(siteId, date) {
    return seasonSettings(this.project).closures.some(
      ({ siteIds, from, to }) =>
        from <= date && date <= to && (!siteIds.length || siteIds.includes(siteId)),
    );
  }

  /** Follows the cameras through what is left of the schedule, with none of the planner's own code. */
  checkSchedule() {
    const { project, field, done } = this;
    const { schedule, isOutdated, underWay } = seasonState(project);
    assert(!isOutdated, 'a new schedule is out of date');
    assert.equal(schedule.cameras, field.working);
    const [out, nights] = [structuredClone(field.out), new Map(field.nights)];
    let spares = field.shelf.length;
    for (const round of schedule.rounds) {
      assert.equal(round.unfitted, 0);
      for (const { siteId, task } of round.tasks) {
        const isDone = done.some(
          (each) => each.siteId === siteId && each.task === task && each.at >= round.date,
        );
        assert(
          isDone || round.date >= schedule.plannedFrom,
          `${round.date} claims work that was not done`,
        );
        if (isDone) continue;
        const [date, standing] = [dayOf(round, siteId), out.get(siteId)];
        assert(
          round.date === underWay || !this.isClosed(siteId, date),
          `site ${siteId} is closed on ${date}`,
        );
        assert.equal(Boolean(standing), task !== 'place', `${task} at site ${siteId} on ${date}`);
        if (task === 'place' || task === 'replace') {
          assert((nights.get(siteId) ?? 0) < NIGHTS, `site ${siteId} is surveyed again`);
          out.set(siteId, { since: date });
          spares--;
        } else if (task === 'collect') {
          const had = standing.isBroken ? 0 : daysBetween(standing.since, date);
          nights.set(siteId, (nights.get(siteId) ?? 0) + had);
          out.delete(siteId);
          spares += Number(!standing.isBroken);
        }
      }
      assert(spares >= 0, `too few cameras on ${round.date}`);
    }
    const short = this.siteIds.filter((id) => (nights.get(id) ?? 0) < NIGHTS);
    assert.deepEqual(
      short,
      schedule.unserved.map(({ siteId }) => siteId),
    );
    assert(short.length === 0 || field.working === 0, JSON.stringify(schedule.unserved));
    return schedule;
  }

  async plan(how = {}) {
    await planSavedSeason(this.project, { keep: true, fromToday: false, ...how }, quietJob());
    return this.checkSchedule();
  }

  async changeSettings() {
    const { project, random, field, today } = this;
    const [settings, before] = [seasonSettings(project), seasonState(project)];
    const from = addDays(today, 1 + random.below(14));
    const siteIds = random.pick([[], [random.pick(this.siteIds), random.pick(this.siteIds)]]);
    const [what, change] = random.pick([
      ['camera', { cameras: settings.cameras + 1 }],
      [
        'closure',
        { closures: [...settings.closures, { siteIds, from, to: addDays(from, random.below(8)) }] },
      ],
      [
        'first round',
        { start: addDays(today > settings.start ? today : settings.start, 1 + random.below(5)) },
      ],
    ]);
    this.note(what);
    if (what === 'camera') field.buy(1);
    saveSeasonSettings(project, { ...settings, ...change });
    assert(seasonState(project).isOutdated, `a new ${what} goes unnoticed`);
    const after = await this.plan({ keep: random.next() < 0.5 });
    if (what === 'camera' && !before.isOutdated && !before.underWay)
      assert(
        after.rounds.at(-1).date <= before.schedule.rounds.at(-1).date,
        'more cameras take longer',
      );
  }

  /** Returns whether all went as planned. */
  walkDay(plan, day) {
    const entries = plan.days
      .filter((each) => each.day === day)
      .flatMap(({ team, date: at, stops }) =>
        stops.filter(isTaskStop).map(({ siteId, task, number: stop }) => {
          assert(!this.isClosed(siteId, at), `a team is sent to closed site ${siteId} on ${at}`);
          this.goTo(at);
          const planStop = { planId: plan.id, team, day, stop };
          return visitEntrySchema.parse({
            siteId,
            task,
            at,
            planStop,
            ...this.field.visit(siteId, task, at),
          });
        }),
      );
    if (entries.length > 0) recordVisits(this.project, { entries });
    for (const { outcome } of entries) this.note(outcome);
    this.done.push(...entries.filter(({ outcome }) => outcome !== 'skipped'));
    return entries.every(({ outcome }) => outcome === 'done');
  }

  async repair(plan, day) {
    this.note('repair');
    const situation = situationOf(this.project, plan, day);
    const spares = Math.max(
      0,
      this.field.shelf.length - situation.stationSpares.reduce((a, b) => a + b, 0),
    );
    const request = {
      ...situation,
      id: plan.id,
      days: plan.round.days,
      spares,
      givenUpSiteIds: [],
    };
    const { leastChange, best } = await repairPlan(this.project, plan, request, quietJob());
    return keepAsCurrentPlan(this.project, (best ?? leastChange).plan);
  }

  /** Planning the season again must leave the sheets that teams hold as they are. */
  async planInMidRound() {
    const { round: left } = thisWeek(this.project);
    // A lost camera rightly takes a task out of the round.
    const { underWay, schedule } = seasonState(this.project);
    if (!underWay || schedule.cameras !== this.field.working) return;
    this.note('mid-round');
    const { changes } = await this.plan({ keep: this.random.next() < 0.5 });
    const { date, tasks } = thisWeek(this.project).round;
    assert.deepEqual([date, tasks], [left.date, left.tasks]);
    const isLeft = ({ siteId, task }) =>
      tasks.some((each) => each.siteId === siteId && each.task === task);
    assert.deepEqual(changes.filter(isLeft), []);
  }

  async walkRound(date) {
    const { project, field } = this;
    const promised = seasonState(project).schedule.rounds.find((round) => round.date === date);
    this.goTo(this.happens(0.1) ? addDays(date, 1 + this.random.below(6)) : date);
    const due = dueRound(project);
    const atStations = due.stations?.reduce((sum, { spares }) => sum + spares, 0) ?? 0;
    assert.equal(due.spares + atStations, field.shelf.length);
    saveRound(project, { ...currentRound(project), ...due });
    let plan = await planCurrentRound(project, quietJob(), scheduledDays(project));
    let isAsPlanned = due.start === date;
    this.note(isAsPlanned ? 'on time' : 'late');
    if (isAsPlanned) {
      assert.deepEqual([plan.undone, plan.violations], [[], []]);
      if (Math.abs(plan.travelSeconds / promised.travelSeconds - 1) > 0.03)
        this.note('over 3% off');
    }

    for (let day = 1; day <= plan.round.days; day++) {
      const isClean = this.walkDay(plan, day);
      if (!isClean) assert(seasonState(project).isOutdated, 'a mishap goes unnoticed');
      isAsPlanned &&= isClean;
      if (isAsPlanned) assert(!seasonState(project).isOutdated, 'work done as planned outdates it');
      if (day === plan.round.days) break;
      if (!isClean && this.random.next() < 0.7) plan = await this.repair(plan, day + 1);
      else if (this.happens(0.2)) await this.planInMidRound();
    }
    startNextRound(project);
    this.goTo(addDays(date, 7));
    if (!thisWeek(project).needsUpdate && !seasonState(project).isOutdated) return;
    const { changes } = await this.plan();
    if (isAsPlanned) assert.deepEqual(changes, []);
  }
}

export async function walkSeason({
  seed,
  way,
  sites = 8,
  cameras = 4,
  batteryDays = null,
  trouble = 1,
}) {
  const round = { ...WAYS_OF_WORKING[way], searchSeconds: 0.3 };
  const project = await flatSeason(
    sites,
    { cameras, batteryDays, nights: NIGHTS, start: START },
    round,
  );
  const walk = new Walk(project, cameras, seed, trouble);
  const beds = [1, ...(round.hutIds ?? []), ...(round.stations ?? []).map(({ siteId }) => siteId)];
  walk.siteIds = listSites(project)
    .map(({ id }) => id)
    .filter((id) => !beds.includes(id));
  const now = Settings.now;
  try {
    walk.goTo(addDays(START, -1));
    await walk.plan({ keep: false });
    for (let due; (due = thisWeek(project).round);) {
      if (walk.happens(0.15)) await walk.changeSettings();
      else if (walk.happens(0.1) || walk.today >= addDays(due.date, 3)) {
        walk.goTo(addDays(due.date, 4));
        walk.note('postponed');
        const { rounds } = await walk.plan({ fromToday: true });
        assert(
          rounds.every(({ date }) => date !== due.date),
          'a postponed round stays',
        );
      } else await walk.walkRound(due.date);
    }
    walk.checkSchedule();
    assert(walk.field.out.size === 0 || walk.field.working === 0, 'a camera is left out');
  } finally {
    Settings.now = now;
  }
  return walk.events;
}
