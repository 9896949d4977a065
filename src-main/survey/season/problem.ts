import type { Highs } from 'highs';
import type { TaskKind } from '../../../src-shared/planning/task-kinds.ts';
import type {
  DayOrder,
  TimedDay,
  WeekProblem,
  WeekTask,
  WeekTeam,
} from '../../solver/model/week.ts';

/** A season in numbers alone. Rounds are counted from 0, the first that is still to be planned. */
export interface SeasonProblem {
  /**
   * How teams get about. The days of its `otherDays` run on from one round's into the next's. Its
   * tents are at every site or at none.
   */
  travel: Omit<WeekProblem, 'tasks' | 'teams' | 'spares'>;
  /** The teams of each round, as their days shorten with the daylight. No season outlasts this list. */
  teams: WeekTeam[][];
  sites: SeasonSite[];
  /** Working cameras, those standing at `sites` included. */
  cameras: number;
  /** The most rounds from one visit of a standing camera to the next. Null for no battery checks. */
  checkEvery: number | null;
  /** Spreads the sites of each period over the area, at the price of more walking. */
  spread: boolean;
  /** The last day for any work, as a round and a day of it. */
  endBy?: { round: number; day: number };
  /** The plan of each round in an earlier schedule, with its tasks numbered as in `sites`. */
  earlierDays?: Map<number, DayOrder[]>;
  /** An earlier schedule is only one more to choose from, and its dates count for nothing. */
  isAfresh?: boolean;
  /** Things have changed, so a shorter season is looked for even if the earlier schedule holds. */
  mayGain?: boolean;
}

export interface SeasonSite {
  place: number;
  /** How many rounds a camera must stay, from its placing or, if it is out already, from round 0. */
  rounds: number;
  /** For a camera that is out, the day of round `rounds` on which it has had its nights; 0 unless stated. */
  readyDay?: number;
  /** For one still to go up, by how many nights `rounds` rounds are more than it needs; 0 unless stated. */
  spareNights?: number;
  taskSeconds: Record<TaskKind, number>;
  hours?: WeekTask['hours'];
  /** It keeps its camera when the season ends. */
  permanent: boolean;
  /** The rounds in which it cannot be visited. */
  closed: number[];
  /** The working cameras that are out already, and the last round for their next check. */
  standing?: { cameras: number; checkBy: number };
  /** Broken cameras that stand here. They come down with the first visit that is due. */
  broken: number;
  /** What an earlier schedule said, which is kept where it can be. */
  earlier?: Stay;
}

/** The rounds in which a site's camera goes up and comes down. */
export interface Stay {
  /** `ALREADY` for a camera that is out. */
  place: number;
  /** `NEVER` for a permanent site. */
  collect: number;
}

export const ALREADY = -1;
export const NEVER = Infinity;

export interface SeasonTask {
  /** An index into `sites`. */
  site: number;
  kind: TaskKind;
}

export interface SeasonRound {
  round: number;
  /** In walking order, day by day. */
  tasks: SeasonTask[];
  /** Working cameras at the stations when it starts, and how many each of several needs, the base first. */
  spares: number;
  stationSpares: number[];
  /** Of a real plan for these tasks. */
  travelSeconds: number;
  /** That plan, with its tasks numbered as in `sites`: a site has one visit in a round. */
  days: TimedDay[];
  /** Tasks for which that plan found no room; normally none. */
  unfitted: SeasonTask[];
  /** What the solver spent on it. */
  steps: number;
}

export type UnservedReason = 'noWay' | 'tooFar' | 'closed' | 'noCamera' | 'tooLong';

export interface SeasonPlan {
  /** Only those with tasks. */
  rounds: SeasonRound[];
  /** For each site; undefined if it is unserved. */
  stays: (Stay | undefined)[];
  unserved: { site: number; reason: UnservedReason }[];
  travelSeconds: number;
  /** By which it is judged against another, in order; less is better. */
  aims: number[];
}

export interface SeasonEffort {
  seed: number;
  /**
   * The solver's steps for finding the fewest rounds. That part never looks at the clock, so the same
   * problem always gets the same length, and a remedy that was tried is sure to work.
   */
  steps: number;
  isStopped?: () => boolean;
}

export interface SeasonOptions extends SeasonEffort {
  /** The share of the search that has been used after so many steps; it ends at 1. */
  spent: (step: number) => number;
  highs?: Highs;
}
