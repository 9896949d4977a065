export const AREA_SCHEMA = ``;
