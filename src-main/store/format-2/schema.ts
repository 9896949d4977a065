// docs/formats/project.md describes these for those who read a project with SQL.

export const TABLES = `
  ALTER TABLE site ADD COLUMN uuid TEXT NOT NULL DEFAULT '';
  ALTER TABLE site ADD COLUMN fields_json TEXT;
  ALTER TABLE area_feature ADD COLUMN uuid TEXT NOT NULL DEFAULT '';
  ALTER TABLE plan ADD COLUMN uuid TEXT NOT NULL DEFAULT '';
  ALTER TABLE plan ADD COLUMN made_by TEXT NOT NULL DEFAULT '';
  ALTER TABLE plan ADD COLUMN first_edition INTEGER;

  -- Rows are only ever added. The last row of a visit or an imported deployment is what counts.
  CREATE TABLE record_version (
    seq INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    -- The uuid of the record's first row, and that of the row before this one.
    record TEXT NOT NULL,
    replaces TEXT,
    action TEXT NOT NULL,
    deleted INTEGER NOT NULL,
    made_at TEXT,
    made_by TEXT NOT NULL,
    reason TEXT NOT NULL,

    kind TEXT NOT NULL,
    id INTEGER NOT NULL,
    deployment_id TEXT NOT NULL,
    site_id INTEGER NOT NULL,
    device TEXT NOT NULL DEFAULT 'camera',
    camera TEXT NOT NULL,
    card TEXT NOT NULL,
    outcome TEXT NOT NULL,
    local_time TEXT NOT NULL,
    stopped TEXT,
    lon REAL,
    lat REAL,
    note TEXT NOT NULL,
    fields_json TEXT,
    -- The row of a table, or the filled form, that it came from.
    source_json TEXT,

    -- Only of an imported deployment.
    local_end TEXT,
    failures_json TEXT,

    -- Only of a visit.
    task TEXT,
    task_id TEXT,
    removed_camera TEXT,
    battery TEXT,
    clock_error_minutes INTEGER,
    left_broken INTEGER,
    waiting INTEGER,
    entered_at TEXT,
    plan_id INTEGER,
    team INTEGER,
    day INTEGER,
    stop INTEGER,
    unit INTEGER
  ) STRICT;
  CREATE INDEX record_version_by_id ON record_version (kind, id);
  CREATE INDEX record_version_by_site ON record_version (site_id);
  CREATE INDEX record_version_later ON record_version (seq) WHERE replaces IS NOT NULL;

  -- The history of the tables whose rows change in place.
  CREATE TABLE edit (
    seq INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    replaces TEXT,
    subject TEXT NOT NULL,
    row_key TEXT NOT NULL,
    row_uuid TEXT NOT NULL,
    is_undo INTEGER NOT NULL,
    made_at TEXT NOT NULL,
    made_by TEXT NOT NULL,
    before_json TEXT,
    after_json TEXT
  ) STRICT;
  CREATE INDEX edit_by_row ON edit (subject, row_key);

  -- How each table was read, and the sites that it had, for when it is imported again.
  CREATE TABLE imported_table (
    seq INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    file TEXT NOT NULL,
    headers_json TEXT NOT NULL,
    json TEXT NOT NULL,
    made_at TEXT NOT NULL,
    made_by TEXT NOT NULL
  ) STRICT;

  CREATE TABLE task (
    uuid TEXT PRIMARY KEY,
    site_id INTEGER NOT NULL,
    task TEXT NOT NULL,
    device TEXT NOT NULL DEFAULT 'camera',
    cameras INTEGER NOT NULL,
    -- The newest visit that had been entered when it was set.
    last_visit_id INTEGER NOT NULL,
    made_at TEXT NOT NULL,
    made_by TEXT NOT NULL
  ) STRICT;

  CREATE TABLE planned_stop (
    plan_id INTEGER NOT NULL REFERENCES plan ON DELETE CASCADE,
    team INTEGER NOT NULL,
    day INTEGER NOT NULL,
    date TEXT,
    stop INTEGER NOT NULL,
    task_id TEXT NOT NULL,
    site_id INTEGER NOT NULL,
    site TEXT NOT NULL,
    task TEXT NOT NULL,
    cameras INTEGER NOT NULL,
    lon REAL NOT NULL,
    lat REAL NOT NULL
  ) STRICT;
  CREATE INDEX planned_stop_by_plan ON planned_stop (plan_id);

  -- Worked out from the records of a site whenever they change.
  CREATE TABLE deployment (
    deployment_id TEXT NOT NULL,
    site_id INTEGER NOT NULL,
    camera TEXT NOT NULL,
    card TEXT NOT NULL,
    local_start TEXT NOT NULL,
    local_end TEXT,
    nights INTEGER,
    outcome TEXT NOT NULL,
    stopped TEXT,
    lon REAL,
    lat REAL,
    opened_by TEXT NOT NULL,
    closed_by TEXT
  ) STRICT;
  CREATE INDEX deployment_by_site ON deployment (site_id);
`;

const point = (lon: string, lat: string): string =>
  `${lon} AS lon, ${lat} AS lat, 'POINT (' || ${lon} || ' ' || ${lat} || ')' AS geometry`;

export const VIEWS = `
  CREATE UNIQUE INDEX site_by_uuid ON site (uuid);
  CREATE UNIQUE INDEX plan_by_uuid ON plan (uuid);

  CREATE VIEW record AS
    SELECT * FROM record_version this
    WHERE NOT deleted AND NOT EXISTS
      (SELECT 1 FROM record_version WHERE kind = this.kind AND id = this.id AND seq > this.seq);

  CREATE VIEW sites AS
    SELECT id AS _rowid_, id AS site_id, uuid, name AS site, notes, retired, fields_json,
      ${point('lon', 'lat')}
    FROM site;

  CREATE VIEW visits AS
    SELECT r.id AS visit_id, r.record AS uuid, r.site_id, s.name AS site, r.task, r.task_id,
      substr(r.local_time, 1, 10) AS date, nullif(substr(r.local_time, 12, 5), '') AS time,
      r.outcome, r.camera, r.removed_camera, r.card, r.battery, r.clock_error_minutes, r.stopped,
      r.left_broken, r.note, r.waiting, r.plan_id, r.team, r.day, r.stop, r.unit, r.entered_at,
      r.lon AS true_lon, r.lat AS true_lat, r.fields_json
    FROM record r JOIN site s ON s.id = r.site_id WHERE r.kind = 'visit';

  CREATE VIEW deployments AS
    SELECT d.rowid AS _rowid_, d.deployment_id, d.site_id, s.name AS site, d.camera, d.card,
      substr(d.local_start, 1, 10) AS start_date, substr(d.local_end, 1, 10) AS end_date,
      d.nights, d.outcome, substr(d.stopped, 1, 10) AS stopped, d.local_start, d.local_end,
      d.opened_by, d.closed_by,
      (SELECT fields_json FROM record WHERE site_id = d.site_id AND record = d.opened_by) AS fields_json,
      ${point('coalesce(d.lon, s.lon)', 'coalesce(d.lat, s.lat)')}
    FROM deployment d JOIN site s ON s.id = d.site_id;

  CREATE VIEW planned_stops AS
    SELECT rowid AS _rowid_, plan_id, team, day, date, stop, task_id, site_id, site, task, cameras,
      ${point('lon', 'lat')}
    FROM planned_stop;

  -- By these two, GDAL's SQLite driver, and so QGIS, finds the layers. It numbers their features
  -- by _rowid_, which a view has only if it names one.
  CREATE TABLE spatial_ref_sys (srid INTEGER UNIQUE, auth_name TEXT, auth_srid TEXT, srtext TEXT);
  INSERT INTO spatial_ref_sys VALUES (4326, 'EPSG', '4326',
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],' ||
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]');
  CREATE TABLE geometry_columns (f_table_name TEXT, f_geometry_column TEXT, geometry_type INTEGER,
    coord_dimension INTEGER, srid INTEGER, geometry_format TEXT);
  INSERT INTO geometry_columns VALUES
    ('sites', 'geometry', 1, 2, 4326, 'WKT'),
    ('deployments', 'geometry', 1, 2, 4326, 'WKT'),
    ('planned_stops', 'geometry', 1, 2, 4326, 'WKT');
`;
