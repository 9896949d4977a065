export const repairMessages = {};
