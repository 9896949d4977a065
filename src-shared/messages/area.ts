export const areaMessages = {};
