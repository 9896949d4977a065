export const terrainMessages = {};
