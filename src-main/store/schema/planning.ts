export const PLANNING_SCHEMA = ``;
