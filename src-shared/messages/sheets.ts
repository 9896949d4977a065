import { actionMessages } from './sheets/actions.ts';
import { printedMessages } from './sheets/printed.ts';

export const sheetsMessages = { ...actionMessages, ...printedMessages };
