import { tasksOf } from '../../solver/model/orders.ts';
import type { SeasonProblem, SeasonRound } from './problem.ts';
import type { DueDays } from './route-round.ts';
import type { DraftSeason } from './sketch.ts';

// A stay counts rounds, but nights count days: a camera that went up on a round's third day has had
// its nights only on a third day. So the plan of one round binds those of later ones.

function dayOfVisit(rounds: readonly SeasonRound[], round: number, site: number): number {
  const days = rounds.find((each) => each.round === round)?.days;
  return days?.find((day) => tasksOf(day).includes(site))?.day ?? 0;
}

/** The cameras that must wait for a later day of `round`, after the plans of the rounds before it. */
export function collectFrom(
  { sites }: SeasonProblem,
  { stays }: DraftSeason,
  rounds: readonly SeasonRound[],
  round: number,
): DueDays {
  const due = stays.flatMap((stay, site) => {
    const { rounds: needed, standing, readyDay = 0, spareNights = 0 } = sites[site]!;
    if (stay?.collect !== round || round > Math.max(stay.place, 0) + needed) return [];
    const firstDay = standing ? readyDay : dayOfVisit(rounds, stay.place, site) - spareNights;
    return firstDay > 0 ? [[site, { firstDay }] as const] : [];
  });
  return new Map(due);
}

/** The last day of `round` for each camera that goes up, if the plans of later rounds are to stand. */
export function placeBy(
  { sites }: SeasonProblem,
  { stays }: DraftSeason,
  rounds: readonly SeasonRound[],
  round: number,
): DueDays {
  const due = stays.flatMap((stay, site) => {
    const { rounds: needed, spareNights = 0 } = sites[site]!;
    if (stay?.place !== round || stay.collect > round + needed) return [];
    return [[site, { lastDay: dayOfVisit(rounds, stay.collect, site) + spareNights }] as const];
  });
  return new Map(due);
}

export function keepsDueDays({ days }: SeasonRound, dueDays: DueDays): boolean {
  return days.every((day) =>
    tasksOf(day).every((site) => day.day >= (dueDays.get(site)?.firstDay ?? 0)),
  );
}
