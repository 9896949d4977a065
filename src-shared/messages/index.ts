import type { Language } from '../text/locale.ts';
import { areaEditorMessages } from './area/editor.ts';
import { areaFileMessages } from './area/files.ts';
import { areaOnlineMessages } from './area/online.ts';
import { areaScreenMessages } from './area/screen.ts';
import { cautionMessages } from './area/cautions.ts';
import { mappedWayMessages } from './area/ways.ts';
import { cardFindingMessages } from './cards/findings.ts';
import { cardScreenMessages } from './cards/screen.ts';
import { commonMessages } from './common.ts';
import { flightMessages } from './patrol/flights.ts';
import { flightScreenMessages } from './patrol/screen.ts';
import { formMessages } from './phones/form.ts';
import { returnedFormMessages } from './phones/returned.ts';
import { phoneMessages } from './phones/send.ts';
import { closureMessages } from './planning/closures.ts';
import { planMessages } from './planning/plan.ts';
import { refusalMessages } from './planning/refusals.ts';
import { roundFileMessages } from './planning/round-file.ts';
import { roundMessages } from './planning/round.ts';
import { termMessages } from './planning/terms.ts';
import { trekScreenMessages } from './planning/trek-screen.ts';
import { trekMessages } from './planning/treks.ts';
import { backupMessages } from './records/backups.ts';
import { deviceMessages } from './records/devices.ts';
import { entryMessages } from './records/entries.ts';
import { exportMessages } from './records/exports.ts';
import { inputMessages } from './records/inputs.ts';
import { mergeMessages } from './records/merge.ts';
import { recordScreenMessages } from './records/record-screen.ts';
import { reimportMessages } from './records/reimport.ts';
import { resultsScreenMessages } from './records/results-screen.ts';
import { setupMessages } from './records/setup.ts';
import { supplyMessages } from './records/supplies.ts';
import { visitMessages } from './records/visit.ts';
import { alternativesMessages } from './repair/alternatives.ts';
import { offerMessages } from './repair/offers.ts';
import { situationMessages } from './repair/situation.ts';
import { reportLabelMessages } from './report/labels.ts';
import { reportProseMessages } from './report/prose.ts';
import { costMessages } from './season/cost.ts';
import { designMessages } from './season/design.ts';
import { pictureMessages } from './season/picture.ts';
import { seasonPlanningMessages } from './season/planning.ts';
import { precisionMessages } from './season/precision.ts';
import { seasonScreenMessages } from './season/screen.ts';
import { actionMessages } from './sheets/actions.ts';
import { printedMessages } from './sheets/printed.ts';
import { trekSheetMessages } from './sheets/treks.ts';
import { shellMessages } from './shell.ts';
import { columnMessages } from './sites/columns.ts';
import { dialogMessages } from './sites/dialog.ts';
import { importMessages } from './sites/import.ts';
import { sitesScreenMessages } from './sites/screen.ts';
import { siteMessages } from './sites/site.ts';
import { tableMessages } from './sites/table.ts';
import { solverMessages } from './solver.ts';
import { answerMessages } from './stability/answer.ts';
import { mapMessages } from './stability/map.ts';
import { stabilityScreenMessages } from './stability/screen.ts';
import { legendMessages } from './terrain/legend.ts';
import { panelMessages } from './terrain/panel.ts';
import { travelMessages } from './terrain/travel.ts';
import { walkingMessages } from './terrain/walking.ts';
import { learningMessages } from './tracks/learning.ts';
import { rangeMessages } from './tracks/ranges.ts';
import { tracksScreenMessages } from './tracks/screen.ts';
import { walkedMessages } from './tracks/walked.ts';
import { typingMessages } from './typing.ts';

/** Every sentence that a user can meet, as an ICU pattern in each language. */
export const MESSAGES = {
  ...commonMessages,
  ...shellMessages,
  ...typingMessages,
  ...areaFileMessages,
  ...areaOnlineMessages,
  ...areaScreenMessages,
  ...areaEditorMessages,
  ...walkingMessages,
  ...legendMessages,
  ...panelMessages,
  ...travelMessages,
  ...tableMessages,
  ...importMessages,
  ...columnMessages,
  ...siteMessages,
  ...sitesScreenMessages,
  ...dialogMessages,
  ...solverMessages,
  ...termMessages,
  ...refusalMessages,
  ...roundFileMessages,
  ...roundMessages,
  ...trekMessages,
  ...trekScreenMessages,
  ...planMessages,
  ...closureMessages,
  ...deviceMessages,
  ...entryMessages,
  ...exportMessages,
  ...inputMessages,
  ...reimportMessages,
  ...backupMessages,
  ...mergeMessages,
  ...visitMessages,
  ...setupMessages,
  ...recordScreenMessages,
  ...resultsScreenMessages,
  ...supplyMessages,
  ...reportLabelMessages,
  ...reportProseMessages,
  ...actionMessages,
  ...printedMessages,
  ...trekSheetMessages,
  ...seasonPlanningMessages,
  ...seasonScreenMessages,
  ...costMessages,
  ...designMessages,
  ...precisionMessages,
  ...pictureMessages,
  ...answerMessages,
  ...mapMessages,
  ...stabilityScreenMessages,
  ...situationMessages,
  ...offerMessages,
  ...alternativesMessages,
  ...flightMessages,
  ...flightScreenMessages,
  ...phoneMessages,
  ...formMessages,
  ...returnedFormMessages,
  ...cardFindingMessages,
  ...cardScreenMessages,
  ...learningMessages,
  ...rangeMessages,
  ...tracksScreenMessages,
  ...walkedMessages,
  ...mappedWayMessages,
  ...cautionMessages,
} satisfies Record<string, Record<Language, string>>;

export type MessageKey = keyof typeof MESSAGES;
