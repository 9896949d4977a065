/** Deployments are not stored: `survey/` works them out from visits and imported deployments. */
export const RECORDS_SCHEMA = `
  CREATE TABLE visit (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    deployment_id TEXT NOT NULL,
    site_id INTEGER NOT NULL REFERENCES site (id),
    task TEXT NOT NULL CHECK (task IN ('place', 'check', 'collect', 'replace')),
    outcome TEXT NOT NULL CHECK (outcome IN ('done', 'skipped', 'failed', 'stolen')),
    local_time TEXT NOT NULL,
    camera TEXT NOT NULL,
    removed_camera TEXT NOT NULL,
    card TEXT NOT NULL,
    battery TEXT NOT NULL,
    clock_error_minutes INTEGER,
    stopped TEXT,
    left_broken INTEGER NOT NULL,
    lon REAL,
    lat REAL,
    note TEXT NOT NULL,
    plan_stop_json TEXT,
    entered_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX visit_by_site ON visit (site_id);

  CREATE TABLE imported_deployment (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    deployment_id TEXT NOT NULL,
    site_id INTEGER NOT NULL REFERENCES site (id),
    camera TEXT NOT NULL,
    card TEXT NOT NULL,
    local_start TEXT NOT NULL,
    local_end TEXT,
    outcome TEXT NOT NULL CHECK (outcome IN ('done', 'failed', 'stolen')),
    stopped TEXT,
    failures_json TEXT,
    lon REAL,
    lat REAL,
    note TEXT NOT NULL
  ) STRICT;
  CREATE INDEX imported_deployment_by_site ON imported_deployment (site_id);

  CREATE TABLE correction (
    id INTEGER PRIMARY KEY,
    made_at TEXT NOT NULL,
    before_json TEXT,
    after_json TEXT,
    reason TEXT NOT NULL
  ) STRICT;

  CREATE TABLE camera_mark (
    name TEXT PRIMARY KEY,
    state TEXT NOT NULL CHECK (state IN ('working', 'broken', 'lost')),
    marked_on TEXT NOT NULL,
    last_visit_id INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE accepted_conflict (key TEXT PRIMARY KEY) STRICT;
`;
