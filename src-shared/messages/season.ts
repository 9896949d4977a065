import { designMessages } from './season/design.ts';
import { seasonPlanningMessages } from './season/planning.ts';
import { seasonScreenMessages } from './season/screen.ts';

export const seasonMessages = {
  ...seasonPlanningMessages,
  ...seasonScreenMessages,
  ...designMessages,
};
