export const recordsMessages = {};
