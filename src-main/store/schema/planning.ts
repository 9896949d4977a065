export const PLANNING_SCHEMA = `
  CREATE TABLE plan (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    made_at TEXT NOT NULL,
    start TEXT,
    by_hand INTEGER NOT NULL,
    task_count INTEGER NOT NULL,
    travel_seconds INTEGER NOT NULL,
    json_gzip BLOB NOT NULL
  ) STRICT;
`;
