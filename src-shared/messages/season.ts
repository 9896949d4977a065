export const seasonMessages = {};
