export const AREA_SCHEMA = `
  CREATE TABLE area_raster (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    layer TEXT NOT NULL,
    -- JSON: the working grid for elevation, and the file's own layout for the other layers.
    layout TEXT NOT NULL,
    -- JSON: where it came from, and the range of its values.
    about TEXT NOT NULL,
    -- Kept for Undo until the layer is next imported.
    removed INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  -- Whole rows of raw little-endian cells: 16-bit codes for land cover, else 32-bit floats.
  CREATE TABLE area_raster_chunk (
    raster_id INTEGER NOT NULL REFERENCES area_raster ON DELETE CASCADE,
    first_row INTEGER NOT NULL,
    row_count INTEGER NOT NULL,
    cells BLOB NOT NULL,
    PRIMARY KEY (raster_id, first_row)
  ) STRICT;

  CREATE TABLE area_feature (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    rate_per_hour REAL,
    source TEXT,
    -- GeoJSON
    geometry TEXT NOT NULL
  ) STRICT;
`;
