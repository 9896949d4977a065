import { Command, Option } from 'commander';
import { version } from '../installation.ts';
import { addExamples } from './shared-options.ts';
import { addCards } from './usage/cards.ts';
import { addDesigns } from './usage/designs.ts';
import { addExport } from './usage/export.ts';
import { addGetTerrain } from './usage/get-terrain.ts';
import { addImport } from './usage/import.ts';
import { addLearn, addTimes } from './usage/learn.ts';
import { addMerge } from './usage/merge.ts';
import { addOpen } from './usage/open.ts';
import { addPatrol } from './usage/patrol.ts';
import { addPlan } from './usage/plan.ts';
import { addPrecision } from './usage/precision.ts';
import { addRecord } from './usage/record.ts';
import { addSeason } from './usage/season.ts';
import { addServe } from './usage/serve.ts';
import { addSolve } from './usage/solve.ts';
import { addStock } from './usage/stock.ts';
import { addWhatIf } from './usage/what-if.ts';

/** A script's unset variable gives one, and `--out ""` would pass for no `--out` at all. */
function refuseEmptyValues(command: Command): void {
  for (const option of command.options) {
    const given: unknown = command.getOptionValue(option.attributeName());
    if ([given].flat().includes('')) {
      command.error(`error: option '${option.flags}' is empty. Give it a value, or leave it out.`);
    }
  }
}

/** Every command with its options. What a command does is loaded only when it is run. */
export function createProgram(firstArgument?: string): Command {
  const program = new Command('trapline')
    .description('Plans camera-trap rounds on real terrain, and keeps the record of a survey.')
    .version(version())
    .addOption(
      new Option('--lang <code>', 'the language of messages and sheets').choices([
        'en',
        'ru',
        'es',
      ]),
    )
    .hook('preAction', (_, command) => refuseEmptyValues(command))
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see what can be given, with an example.');

  addOpen(program, firstArgument);
  addImport(program);
  addGetTerrain(program);
  addExport(program);
  addPlan(program);
  addRecord(program);
  addCards(program);
  addLearn(program);
  addTimes(program);
  addMerge(program);
  addWhatIf(program);
  addSeason(program);
  addPrecision(program);
  addDesigns(program);
  addStock(program);
  addSolve(program);
  addPatrol(program);
  addServe(program);
  return addExamples(
    program,
    'import survey.trapline --elevation dem.tif --sites cameras.csv',
    'plan survey.trapline --round round.csv --carry 3 --out week-19',
    'survey.trapline',
  );
}
