import { addDays, type IsoDate } from '../../../src-shared/calendar.ts';
import {
  type ChecklistLine,
  type VisitDraft,
  visitDraftSchema,
} from '../../../src-shared/checklist.ts';
import { parseClockError, spellClockError } from '../../../src-shared/clock-error.ts';
import { type LonLat, lonLatSchema } from '../../../src-shared/geo.ts';
import { dateOf, hoursAndMinutes, type LocalTime } from '../../../src-shared/local-time.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import { type Visit, type VisitEntry, visitEntrySchema } from '../../../src-shared/records.ts';
import { readClock, readDate } from '../../components/inputs/read-typed.ts';
import { words } from '../../state/words.ts';

type TypedField = 'date' | 'time' | 'clock' | 'position' | 'placedOn';

/** Names the field at fault, so that the cursor can go to it. */
export class TypingRefusal extends Refusal {
  readonly field: TypedField;

  constructor(field: TypedField, { key, values }: Message) {
    super(key, values);
    this.field = field;
  }
}

function inField<Value>(field: TypedField, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? new TypingRefusal(field, error.reason) : error;
  }
}

const refusal = (field: Exclude<TypedField, 'date' | 'time'>, value: string): TypingRefusal =>
  new TypingRefusal(field, say(`typed.${field}`, { value }));

export const EMPTY_DRAFT: Readonly<VisitDraft> = visitDraftSchema.parse({});

export const hasLoss = ({ outcome }: Pick<VisitDraft, 'outcome'>): boolean =>
  outcome === 'failed' || outcome === 'stolen';

export const needsPlacing = ({ lacksCamera }: ChecklistLine, { outcome }: VisitDraft): boolean =>
  lacksCamera && outcome !== '' && outcome !== 'skipped';

/** A whole date, or the day of the month alone, which means the one nearest to `usual`. */
function typedDate(text: string, usual?: IsoDate): IsoDate {
  if (usual && !text.trim()) return usual;
  const nearestFirst = (from: IsoDate): IsoDate[] =>
    Array.from({ length: 32 }, (_, days) => [addDays(from, days), addDays(from, -days)]).flat();
  const near = usual && /^\d\d?$/.test(text.trim()) ? nearestFirst(usual) : [];
  return (
    near.find((date) => Number(date.slice(-2)) === Number(text)) ?? readDate(text, words.value)
  );
}

/** For a date that may be only half typed. */
export function dateOrUsual(text: string, usual: IsoDate): IsoDate {
  try {
    return typedDate(text, usual);
  } catch {
    return usual;
  }
}

/** `before` is kept if it still fits, for the seconds and the offset that the fields do not show. */
export function typedTime(
  dateText: string,
  timeText: string,
  usual?: IsoDate,
  before?: LocalTime | null,
): LocalTime {
  const date = inField('date', () => typedDate(dateText, usual));
  if (!timeText.trim()) return date;
  const time = `${date}T${inField('time', () => readClock(timeText))}`;
  return before?.startsWith(time) ? before : `${time}:00`;
}

/** Latitude and then longitude, as a GPS shows them, with decimal points or commas. */
export function typedPosition(text: string): LonLat | null {
  if (!text.trim()) return null;
  const number = String.raw`(-?\d+[.,]\d+)`;
  const [, lat, lon] = new RegExp(`^${number}[\\s,;]+${number}$`).exec(text.trim()) ?? [];
  const degrees = (part = 'NaN'): number => Number(part.replace(',', '.'));
  const position = lonLatSchema.safeParse({ lon: degrees(lon), lat: degrees(lat) }).data;
  if (!position) throw refusal('position', text);
  return position;
}

export function spellPosition(position: LonLat | null): string {
  return position ? `${position.lat.toFixed(6)}, ${position.lon.toFixed(6)}` : '';
}

type Subject = Pick<VisitEntry, 'siteId' | 'task' | 'planStop' | 'removedCamera'> & {
  at?: LocalTime;
};

export function entryFrom(draft: VisitDraft, subject: Subject, usualDate?: IsoDate): VisitEntry {
  const at = typedTime(draft.date, draft.time, usualDate, subject.at);
  const clock = draft.clock.trim();
  const clockErrorMinutes = clock ? parseClockError(clock, at) : null;
  if (clockErrorMinutes === undefined) throw refusal('clock', clock);
  const { camera, card, battery, note } = draft;
  return {
    ...subject,
    outcome: draft.outcome || 'done',
    at,
    camera,
    card,
    battery,
    clockErrorMinutes,
    stopped: (hasLoss(draft) && draft.stopped) || null,
    leftBroken: subject.task === 'check' && draft.outcome === 'failed' && draft.leftBroken,
    position: typedPosition(draft.position),
    note,
  };
}

/** The visit that must have put up the camera which `entry` finds. */
export function placingBefore(entry: VisitEntry, at: IsoDate): VisitEntry {
  if (!at || at > dateOf(entry.at)) throw refusal('placedOn', at);
  const camera = entry.task === 'replace' ? entry.removedCamera : entry.camera;
  return visitEntrySchema.parse({ siteId: entry.siteId, task: 'place', at, camera });
}

export function draftFrom(visit: Visit): VisitDraft {
  const { outcome, at, camera, card, battery, leftBroken, note } = visit;
  return {
    outcome,
    date: dateOf(at),
    time: hoursAndMinutes(at),
    camera,
    card,
    battery,
    clock: spellClockError(visit.clockErrorMinutes),
    stopped: visit.stopped ?? '',
    leftBroken,
    note,
    position: spellPosition(visit.position),
    placedOn: '',
  };
}
