import { t } from './words.ts';

/** Each in its own words, for someone who cannot read the current one. */
export const LANGUAGE_CHOICES = [
  { value: 'en', label: 'English' },
  { value: 'es', label: 'Español' },
  { value: 'ru', label: 'Русский' },
] as const;

const UNITS = ['metric', 'imperial'] as const;

export function unitChoices(): { value: (typeof UNITS)[number]; label: string }[] {
  return UNITS.map((value) => ({ value, label: t(`settings.${value}`) }));
}
