// This file imports nothing, so that `--help` can state the limits without loading zod.

/** Input past one of these is refused before any work is done on it. */
export const LIMITS = {
  sites: 5_000,
  roundStops: 500,
  solveStops: 1_500,
  gridCells: 25_000_000,
  tableRows: 200_000,
  /** In the folders and archives that are searched for filled forms. */
  formFiles: 50_000,
  /** In a folder of cards that is read at once. */
  cardFiles: 500_000,
  nameLength: 200,
  /** A new project's name is also that of its file. */
  fileNameLength: 120,
  typedPointsLength: 2_000_000,
} as const;

export const MOST_NIGHTS = 3_650;
export const LONGEST_INTERVAL_DAYS = 365;
export const MOST_ROUNDS = 1_000;

export const MOST_TEAMS = 50;
/** In one team. */
export const MOST_PEOPLE = 100;
export const MOST_DAYS = 366;
/** Of devices, and of tasks of the user's own. */
export const MOST_OWN_KINDS = 20;
export const MOST_CAMERAS = 10_000;
/** Of cards, or of sets of batteries, in one count or purchase. */
export const MOST_SUPPLIES = 100_000;

/** What a patrol's settings may be. Lengths are in metres. */
export const FLIGHT_RANGES = {
  turnRadius: { min: 0, max: 2_000 },
  speedKmh: { min: 1, max: 400 },
  height: { min: 1, max: 3_000 },
  climbRate: { min: 0.1, max: 30 },
  ceiling: { min: 1, max: 10_000 },
  aircraft: { min: 1, max: 20 },
  enduranceMinutes: { min: 0.1, max: 1_440 },
  reservePercent: { min: 0, max: 90 },
  batteries: { min: 1, max: 100 },
  siteRadius: { min: 0, max: 5_000 },
} as const;
