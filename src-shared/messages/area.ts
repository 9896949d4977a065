import { areaEditorMessages } from './area/editor.ts';
import { areaFileMessages } from './area/files.ts';
import { areaOnlineMessages } from './area/online.ts';
import { areaScreenMessages } from './area/screen.ts';

export const areaMessages = {
  ...areaFileMessages,
  ...areaOnlineMessages,
  ...areaScreenMessages,
  ...areaEditorMessages,
};
