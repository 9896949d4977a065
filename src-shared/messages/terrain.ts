import { legendMessages } from './terrain/legend.ts';
import { panelMessages } from './terrain/panel.ts';
import { walkingMessages } from './terrain/walking.ts';

export const terrainMessages = { ...walkingMessages, ...legendMessages, ...panelMessages };
