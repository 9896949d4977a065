import { planMessages } from './planning/plan.ts';
import { refusalMessages } from './planning/refusals.ts';
import { roundMessages } from './planning/round.ts';
import { termMessages } from './planning/terms.ts';

export const planningMessages = {
  ...termMessages,
  ...refusalMessages,
  ...roundMessages,
  ...planMessages,
};
