import { legendMessages } from './terrain/legend.ts';
import { walkingMessages } from './terrain/walking.ts';

export const terrainMessages = { ...walkingMessages, ...legendMessages };
