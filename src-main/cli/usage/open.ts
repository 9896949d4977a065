import type { Command } from 'commander';
import { action } from '../action.ts';
import { addExamples } from '../shared-options.ts';

export function addOpen(program: Command): void {
  const command = program
    .command('open', { isDefault: true })
    .description('open the app; the word "open" may be left out')
    .argument('[project]', 'the .trapline file (default: the last one, or the example)')
    .action(action(() => import('../commands/open.ts')));
  addExamples(command, 'survey.trapline');
}
