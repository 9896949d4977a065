export const solverMessages = {};
