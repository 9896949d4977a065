export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What a file leaves open, and the user must say. */
export type Topic =
  | { about: 'sheet'; names: string[] }
  | { about: 'dateOrder'; example: string }
  | { about: 'crs' }
  | { about: 'columns' };
