export const planningMessages = {};
