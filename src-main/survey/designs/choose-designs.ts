import type { SurveyDesign } from '../../../src-shared/season/designs.ts';
import { nightsForChance, type SpeciesGuess } from '../../../src-shared/season/precision.ts';

/** What the designs of a season are chosen from. */
export interface DesignChoices {
  /** The ids of the sites that a design may drop, in a balanced order. It keeps those at the start. */
  optionalIds: readonly number[];
  /** How many sites are in every design, and how many of those always keep a camera. */
  keptCount: number;
  permanentCount: number;
  species: readonly SpeciesGuess[];
  cameras: number;
  everyDays: number;
  /** From the first round to End by, if there is such a date. */
  roundsAllowed: number | null;
}

const SHARES_OF_SITES = [1, 0.75, 0.5, 0.25];
/** Of recording the hardest species where it lives. Past the last, more nights add next to nothing. */
const CHANCES = [0.6, 0.8, 0.92, 0.98];
const LONGEST_STAY_NIGHTS = 365;

/** In rounds, the shortest first, since a camera comes down only in a round. */
function staysFor({ species, everyDays }: DesignChoices): number[] {
  const detection = Math.min(...species.map((guess) => guess.detection));
  const most = Math.max(CHANCES.length + 1, Math.floor(LONGEST_STAY_NIGHTS / everyDays));
  let last = everyDays === 1 ? 1 : 0;
  return CHANCES.map((chance, at) => {
    const rounds = Math.round(nightsForChance(detection, chance) / everyDays);
    const share = Math.floor((most * (at + 1)) / CHANCES.length);
    return (last = Math.max(last + 1, Math.min(rounds, share)));
  });
}

/** The largest first. Where cameras are few, each size is whole moves of them, so that none lies idle. */
function sizesFor({ optionalIds, keptCount, permanentCount, cameras }: DesignChoices): number[] {
  const all = keptCount + optionalIds.length;
  const moving = cameras - permanentCount;
  const open = keptCount > all / 2 ? optionalIds.length : all - permanentCount;
  const step = moving > 0 && moving <= open / SHARES_OF_SITES.length ? moving : 1;
  const sizes = SHARES_OF_SITES.map((share) => {
    const rotating = all - permanentCount - (1 - share) * open;
    const size = share === 1 ? all : permanentCount + step * Math.round(rotating / step);
    return Math.min(all, Math.max(keptCount, 1, size));
  });
  return [...new Set(sizes)];
}

/** The longest stay gives way to one that would just fill the time, with a round to spare. */
function staysWithin(stays: number[], size: number, choices: DesignChoices): number[] {
  const { roundsAllowed, permanentCount, cameras, everyDays } = choices;
  if (roundsAllowed === null) return stays;
  const periods = Math.ceil((size - permanentCount) / (cameras - permanentCount));
  const fitting = Math.floor((roundsAllowed - 1) / periods);
  const isNew = fitting * everyDays > 1 && fitting < stays.at(-1)! && !stays.includes(fitting);
  return isNew ? [...stays.slice(0, -1), fitting].sort((a, b) => a - b) : stays;
}

/**
 * Several numbers of sites, each with several stays. Those from many and short to few and long come
 * first, so that a picture which is stopped early still spans the trade.
 */
export function chooseDesigns(choices: DesignChoices): SurveyDesign[] {
  const { optionalIds, keptCount, everyDays } = choices;
  const stays = staysFor(choices);
  return sizesFor(choices)
    .flatMap((size, row) =>
      staysWithin(stays, size, choices).map((rounds, column) => ({
        design: { nights: rounds * everyDays, droppedIds: optionalIds.slice(size - keptCount) },
        turn: Math.abs(row - column),
      })),
    )
    .sort((a, b) => a.turn - b.turn)
    .map(({ design }) => design);
}
