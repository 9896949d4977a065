import { Command, Option } from 'commander';
import { addExport } from './usage/export.ts';
import { addGetTerrain } from './usage/get-terrain.ts';
import { addImport } from './usage/import.ts';
import { addPlan } from './usage/plan.ts';
import { addRecord } from './usage/record.ts';
import { addSeason } from './usage/season.ts';
import { addServe } from './usage/serve.ts';
import { addSolve } from './usage/solve.ts';
import { addWhatIf } from './usage/what-if.ts';
import { version } from '../installation.ts';
import { addOpen } from './usage/open.ts';

const program = new Command('trapline')
  .description('Plans camera-trap rounds on real terrain, and keeps the record of a survey.')
  .version(version())
  .addOption(
    new Option('--lang <code>', 'the language of messages and sheets').choices(['en', 'ru', 'es']),
  )
  .configureHelp({ showGlobalOptions: true });

addOpen(program);
addImport(program);
addGetTerrain(program);
addExport(program);
addPlan(program);
addRecord(program);
addWhatIf(program);
addSeason(program);
addSolve(program);
addServe(program);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

await program.parseAsync();
