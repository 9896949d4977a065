export const RECORDS_SCHEMA = ``;
