import { AREA_SCHEMA } from './schema/area.ts';
import { PLANNING_SCHEMA } from './schema/planning.ts';
import { RECORDS_SCHEMA } from './schema/records.ts';
import { SETTINGS_SCHEMA } from './schema/settings.ts';
import { SITES_SCHEMA } from './schema/sites.ts';
import { TERRAIN_SCHEMA } from './schema/terrain.ts';

/**
 * Migration N takes a project from format N − 1 to N. Released projects depend on each one as it
 * stands, `schema/` included: to change the format, add a migration.
 */
export const MIGRATIONS: readonly string[] = [
  [
    SETTINGS_SCHEMA,
    SITES_SCHEMA,
    AREA_SCHEMA,
    TERRAIN_SCHEMA,
    PLANNING_SCHEMA,
    RECORDS_SCHEMA,
  ].join(''),
];
