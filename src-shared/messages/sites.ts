import { importMessages } from './sites/import.ts';
import { siteMessages } from './sites/site.ts';
import { tableMessages } from './sites/table.ts';

export const sitesMessages = { ...tableMessages, ...importMessages, ...siteMessages };
