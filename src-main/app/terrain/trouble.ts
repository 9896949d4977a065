import { type Message, say } from '../../../src-shared/message.ts';
import { NO_WAY, type PlaceTrouble } from '../../../src-shared/walking.ts';
import type { WalkingTimes } from './walking-times.ts';

export function troubleMessage(site: string, { cause, offsetMetres }: PlaceTrouble): Message {
  const where = say(`walking.where.${cause}`);
  return offsetMetres === undefined
    ? say('walking.unreachable', { site, where })
    : say('walking.fromShore', { site, where, metres: offsetMetres });
}

/** What is wrong with the way to one of several places. */
export interface Finding {
  place: number;
  isReached: boolean;
  message: Message;
}

/** Names the places on bad ground, and those with no way to the largest group of the others. */
export function findTroubles(
  names: readonly string[],
  { seconds, troubles }: WalkingTimes,
): Finding[] {
  const count = names.length;
  const rows = names.map((_, place) => seconds.subarray(place * count, (place + 1) * count));
  const company = rows.map((row, place) =>
    troubles[place] && troubles[place].offsetMetres === undefined
      ? 0
      : row.reduce((sum, leg) => sum + Number(leg !== NO_WAY), 0),
  );
  const hub = company.indexOf(Math.max(...company));

  return names.flatMap((site, place): Finding[] => {
    const trouble = troubles[place];
    const isReached = company[place]! > 0 && rows[hub]![place] !== NO_WAY;
    if (company[place]! > 0 && !isReached) {
      return [{ place, isReached, message: say('walking.cutOff', { site, other: names[hub]! }) }];
    }
    return trouble ? [{ place, isReached, message: troubleMessage(site, trouble) }] : [];
  });
}
