import { alternativesMessages } from './repair/alternatives.ts';
import { offerMessages } from './repair/offers.ts';
import { situationMessages } from './repair/situation.ts';

export const repairMessages = { ...situationMessages, ...offerMessages, ...alternativesMessages };
