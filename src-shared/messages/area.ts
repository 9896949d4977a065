import { areaFileMessages } from './area/files.ts';

export const areaMessages = { ...areaFileMessages };
