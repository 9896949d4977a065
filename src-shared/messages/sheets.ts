export const sheetsMessages = {};
