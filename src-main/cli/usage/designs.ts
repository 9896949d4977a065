import type { Command } from 'commander';
import { action } from '../action.ts';
import { addExamples } from '../shared-options.ts';
import { addSpeciesOptions } from '../species-options.ts';
import { addSeasonOptions } from './season.ts';

export function addDesigns(program: Command): void {
  const command = program
    .command('designs')
    .description('compare the cost and precision of seasons with other numbers of sites and nights')
    .argument('<project>', 'the .trapline file')
    .action(action(() => import('../commands/designs.ts')));
  addSeasonOptions(addSpeciesOptions(command));
  const option = (name: string): Command['options'][number] =>
    command.options.find(({ long }) => long === name)!;
  option('--until').description = 'the last date for a round; designs that end later are marked';
  option('--time-limit').default(undefined).description =
    'how long to search for each design (default: 1 for every 100 sites)';
  command.setOptionValue('timeLimit', undefined);
  addExamples(
    command,
    'designs survey.trapline --occupancy 0.5 --detection 0.1 --base Camp --cameras 15 --nights 21 --start 2026-05-04 --days 3 --day-hours 8 --day-rate 40',
  );
}
