export const SEASON_SCHEMA = ``;
