import { addDays, type IsoDate } from '../../../src-shared/calendar.ts';
import { type LonLat, lonLatSchema } from '../../../src-shared/geo.ts';
import { type LocalTime } from '../../../src-shared/local-time.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import { readClock, readDate } from '../../components/inputs/read-typed.ts';
import { positionText } from '../../state/labels.ts';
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

export const refusalAt = (
  field: Exclude<TypedField, 'date' | 'time'>,
  value: string,
): TypingRefusal => new TypingRefusal(field, say(`typed.${field}`, { value }));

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
  if (!position) throw refusalAt('position', text);
  return position;
}

export function spellPosition(position: LonLat | null): string {
  return position ? positionText(position, 6) : '';
}
