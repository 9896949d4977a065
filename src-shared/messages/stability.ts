export const stabilityMessages = {};
