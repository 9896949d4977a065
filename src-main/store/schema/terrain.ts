/** Only what can be worked out again. See store/terrain-cache.ts. */
export const TERRAIN_SCHEMA = `
  CREATE TABLE walking_cache (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    area TEXT NOT NULL,
    rules TEXT NOT NULL,
    UNIQUE (area, rules)
  ) STRICT;

  CREATE TABLE walking_place (
    cache_id INTEGER NOT NULL REFERENCES walking_cache ON DELETE CASCADE,
    slot INTEGER NOT NULL,
    place TEXT NOT NULL,
    trouble TEXT,
    offset_metres REAL,
    ticks BLOB NOT NULL,
    PRIMARY KEY (cache_id, slot),
    UNIQUE (cache_id, place)
  ) STRICT;

  CREATE TABLE walking_path (
    id INTEGER PRIMARY KEY,
    cache_id INTEGER NOT NULL REFERENCES walking_cache ON DELETE CASCADE,
    leg TEXT NOT NULL,
    ticks INTEGER NOT NULL,
    points BLOB NOT NULL,
    UNIQUE (cache_id, leg)
  ) STRICT;
`;
