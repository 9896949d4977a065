export const TERRAIN_SCHEMA = ``;
