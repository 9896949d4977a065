/** What a format has no column for, as Camtrap DP writes tags: `card:SD4 | stopped:2026-05-10`. */
export type Tags = Partial<Record<'card' | 'stopped', string>>;

const TAG = /^(card|stopped)\s*:\s*(.+)$/is;

export const fitsInTag = (value: string): boolean => !value.includes('|');

export function writeTags(tags: Tags): string {
  return Object.entries(tags)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}:${value.replaceAll('|', '/')}`)
    .join(' | ');
}

/** Other tags, and plain text, are passed over. */
export function readTags(text: string): Tags {
  if (!text) return {};
  const matches = text.split('|').map((part) => TAG.exec(part.trim()));
  return Object.fromEntries(
    matches.flatMap((match) => (match ? [[match[1]!.toLowerCase(), match[2]!]] : [])),
  );
}
