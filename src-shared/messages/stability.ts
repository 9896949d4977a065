import { answerMessages } from './stability/answer.ts';
import { mapMessages } from './stability/map.ts';
import { screenMessages } from './stability/screen.ts';

export const stabilityMessages = { ...answerMessages, ...mapMessages, ...screenMessages };
