import type { Command } from 'commander';
import { action } from '../action.ts';
import { addExamples, addSearchOptions } from '../shared-options.ts';

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('find the cheapest routes for any cost matrix, and print them as JSON')
    .argument('<file>', 'a JSON file with "times" and any rules')
    .action(action(() => import('../commands/solve.ts')));
  addSearchOptions(command);
  addExamples(command, 'solve problem.json --time-limit 30');
}
