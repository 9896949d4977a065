import { columnMessages } from './sites/columns.ts';
import { dialogMessages } from './sites/dialog.ts';
import { importMessages } from './sites/import.ts';
import { screenMessages } from './sites/screen.ts';
import { siteMessages } from './sites/site.ts';
import { tableMessages } from './sites/table.ts';

export const sitesMessages = {
  ...tableMessages,
  ...importMessages,
  ...columnMessages,
  ...siteMessages,
  ...screenMessages,
  ...dialogMessages,
};
