import { dateOf, hoursAndMinutes, type LocalTime } from '../../../src-shared/local-time.ts';
import { type Outcome, OUTCOMES } from '../../../src-shared/records.ts';
import type { TaskKind } from '../../../src-shared/round.ts';
import { t, words } from '../../state/words.ts';

/** "4 May 2026 09:30" */
export function timeLabel(time: LocalTime): string {
  return `${words.value.date(dateOf(time))} ${hoursAndMinutes(time)}`.trim();
}

/** A moment of this computer's clock, from an ISO 8601 instant. */
export function instantLabel(instant: string): string {
  const time = new Date(instant);
  return timeLabel(new Date(+time - 60_000 * time.getTimezoneOffset()).toISOString());
}

/** Only a camera that was there can have failed or been stolen. */
export function outcomeChoices(task: TaskKind): { value: Outcome; label: string }[] {
  return OUTCOMES.filter(
    (value) => task !== 'place' || value === 'done' || value === 'skipped',
  ).map((value) => ({ value, label: t(`outcome.${value}`) }));
}
