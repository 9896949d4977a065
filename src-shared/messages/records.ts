import { backupMessages } from './records/backups.ts';
import { entryMessages } from './records/entries.ts';
import { exportMessages } from './records/exports.ts';
import { inputMessages } from './records/inputs.ts';
import { recordScreenMessages } from './records/record-screen.ts';
import { reimportMessages } from './records/reimport.ts';
import { resultsScreenMessages } from './records/results-screen.ts';
import { visitMessages } from './records/visit.ts';

export const recordsMessages = {
  ...entryMessages,
  ...exportMessages,
  ...inputMessages,
  ...reimportMessages,
  ...backupMessages,
  ...visitMessages,
  ...recordScreenMessages,
  ...resultsScreenMessages,
};
