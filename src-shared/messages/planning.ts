import { termMessages } from './planning/terms.ts';

export const planningMessages = { ...termMessages };
