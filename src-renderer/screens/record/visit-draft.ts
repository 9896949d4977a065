import { addDays, type IsoDate, isoDateSchema } from '../../../src-shared/calendar.ts';
import {
  type ChecklistLine,
  type VisitDraft,
  visitDraftSchema,
} from '../../../src-shared/checklist.ts';
import { parseClockError, spellClockError } from '../../../src-shared/clock-error.ts';
import { type LonLat, lonLatSchema } from '../../../src-shared/geo.ts';
import { dateOf, hoursAndMinutes, type LocalTime } from '../../../src-shared/local-time.ts';
import { Refusal } from '../../../src-shared/message.ts';
import { type Visit, type VisitEntry, visitEntrySchema } from '../../../src-shared/records.ts';

type TypedField = 'date' | 'time' | 'clock' | 'stopped' | 'position' | 'placedOn';

/** Names the field at fault, so that the cursor can go to it. */
export class TypingRefusal extends Refusal {
  readonly field: TypedField;

  constructor(field: TypedField, value: string) {
    super(`typed.${field}`, { value });
    this.field = field;
  }
}

export const EMPTY_DRAFT: Readonly<VisitDraft> = visitDraftSchema.parse({});

const EARLIEST_DATE = '1900-01-01';
const TIME = /^([01]?\d|2[0-3])[:.h ]?([0-5]\d)$/;

export const hasLoss = ({ outcome }: Pick<VisitDraft, 'outcome'>): boolean =>
  outcome === 'failed' || outcome === 'stolen';

export const needsPlacing = ({ lacksCamera }: ChecklistLine, { outcome }: VisitDraft): boolean =>
  lacksCamera && outcome !== '' && outcome !== 'skipped';

/** A whole date, or the day of the month alone, which means the one nearest to `usual`. */
export function parseTypedDate(text: string, usual?: IsoDate): IsoDate | undefined {
  if (!text.trim()) return usual;
  if (!usual || !/^\d\d?$/.test(text.trim())) {
    return text >= EARLIEST_DATE ? isoDateSchema.safeParse(text.trim()).data : undefined;
  }
  return Array.from({ length: 32 }, (_, days) => [addDays(usual, days), addDays(usual, -days)])
    .flat()
    .find((date) => Number(date.slice(-2)) === Number(text));
}

/** `before` is kept if it still fits, for the seconds and the offset that the fields do not show. */
export function typedTime(
  dateText: string,
  timeText: string,
  usual?: IsoDate,
  before?: LocalTime | null,
): LocalTime {
  const date = parseTypedDate(dateText, usual);
  if (!date) throw new TypingRefusal('date', dateText);
  if (!timeText.trim()) return date;
  const [, hour, minute] = TIME.exec(timeText.trim()) ?? [];
  if (!hour) throw new TypingRefusal('time', timeText);
  const time = `${date}T${hour.padStart(2, '0')}:${minute}`;
  return before?.startsWith(time) ? before : `${time}:00`;
}

/** Latitude and then longitude, as a GPS shows them, with decimal points or commas. */
export function typedPosition(text: string): LonLat | null {
  if (!text.trim()) return null;
  const number = String.raw`(-?\d+[.,]\d+)`;
  const [, lat, lon] = new RegExp(`^${number}[\\s,;]+${number}$`).exec(text.trim()) ?? [];
  const degrees = (part = 'NaN'): number => Number(part.replace(',', '.'));
  const position = lonLatSchema.safeParse({ lon: degrees(lon), lat: degrees(lat) }).data;
  if (!position) throw new TypingRefusal('position', text);
  return position;
}

export function spellPosition(position: LonLat | null): string {
  return position ? `${position.lat.toFixed(6)}, ${position.lon.toFixed(6)}` : '';
}

export function typedStop(text: string): IsoDate | null {
  const stopped = parseTypedDate(text);
  if (text && !stopped) throw new TypingRefusal('stopped', text);
  return stopped ?? null;
}

type Subject = Pick<VisitEntry, 'siteId' | 'task' | 'planStop' | 'removedCamera'> & {
  at?: LocalTime;
};

export function entryFrom(draft: VisitDraft, subject: Subject, usualDate?: IsoDate): VisitEntry {
  const at = typedTime(draft.date, draft.time, usualDate, subject.at);
  const clock = draft.clock.trim();
  const clockErrorMinutes = clock ? parseClockError(clock, at) : null;
  if (clockErrorMinutes === undefined) throw new TypingRefusal('clock', clock);
  const { camera, card, battery, note } = draft;
  return {
    ...subject,
    outcome: draft.outcome || 'done',
    at,
    camera,
    card,
    battery,
    clockErrorMinutes,
    stopped: hasLoss(draft) ? typedStop(draft.stopped) : null,
    leftBroken: subject.task === 'check' && draft.outcome === 'failed' && draft.leftBroken,
    position: typedPosition(draft.position),
    note,
  };
}

/** The visit that must have put up the camera which `entry` finds. */
export function placingBefore(entry: VisitEntry, typedDate: string): VisitEntry {
  const at = parseTypedDate(typedDate);
  if (!at || at > dateOf(entry.at)) throw new TypingRefusal('placedOn', typedDate);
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
