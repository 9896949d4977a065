import { answerMessages } from './stability/answer.ts';

export const stabilityMessages = { ...answerMessages };
