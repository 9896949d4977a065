export const sitesMessages = {};
