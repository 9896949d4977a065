export const PROJECT_EXTENSION = '.trapline';

export const isProjectFile = (path: string): boolean =>
  path.toLowerCase().endsWith(PROJECT_EXTENSION);
