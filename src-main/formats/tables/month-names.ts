import { fold } from './headers.ts';

const LANGUAGES = ['en', 'es', 'pt', 'fr', 'de', 'ru'];
const SHORTEST_ABBREVIATION = 3;

function namesOf(date: Date, part: 'month' | 'weekday'): string[] {
  // Russian declines the month when a day goes with it.
  const styles: Intl.DateTimeFormatOptions[] = [
    { [part]: 'long' },
    { [part]: 'long', day: 'numeric' },
    { [part]: 'short' },
  ];
  return LANGUAGES.flatMap((language) =>
    styles.map((style) => {
      const parts = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' }).formatToParts(
        date,
      );
      return fold(parts.find(({ type }) => type === part)!.value);
    }),
  );
}

const LOCAL_SPELLINGS: Record<number, string[]> = { 1: ['janner'], 3: ['mrz'], 9: ['setiembre'] };

let months: string[][] | undefined;
let weekdays: string[] | undefined;

/** From 1, for a folded name or an abbreviation that fits one month only. */
export function monthNamed(word: string): number | undefined {
  if (word.length < SHORTEST_ABBREVIATION) return undefined;
  months ??= Array.from({ length: 12 }, (_, month) => [
    ...namesOf(new Date(Date.UTC(2024, month)), 'month'),
    ...(LOCAL_SPELLINGS[month + 1] ?? []),
  ]);
  const fitting = months.flatMap((names, index) =>
    names.some((name) => name.startsWith(word)) ? [index + 1] : [],
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

export function isWeekday(word: string): boolean {
  weekdays ??= [1, 2, 3, 4, 5, 6, 7].flatMap((day) =>
    namesOf(new Date(Date.UTC(2024, 0, day)), 'weekday'),
  );
  return word.length > 1 && weekdays.some((name) => name.startsWith(word));
}
