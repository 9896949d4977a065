import type { Command } from 'commander';
import { LIMITS, MOST_NIGHTS } from '../../../src-shared/project/limits.ts';
import { action } from '../action.ts';
import { wholeNumber } from '../option-values.ts';
import { addExamples } from '../shared-options.ts';
import { addSpeciesOptions } from '../species-options.ts';

export function addPrecision(program: Command): void {
  const command = program
    .command('precision')
    .description('say how precisely so many sites and nights will estimate occupancy');
  addSpeciesOptions(command)
    .requiredOption('--sites <n>', 'how many sites are surveyed', wholeNumber(1, LIMITS.sites))
    .requiredOption('--nights <n>', 'the nights at each', wholeNumber(1, MOST_NIGHTS))
    .option('--json', 'print JSON in place of sentences')
    .action(action(() => import('../commands/precision.ts')));
  addExamples(
    command,
    'precision --occupancy 0.5 --detection 0.1 --sites 60 --nights 18',
    'precision --species Puma:40%:3% --species Deer:80%:20% --sites 60 --nights 42',
  );
}
