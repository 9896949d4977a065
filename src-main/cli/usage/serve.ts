import type { Command } from 'commander';
import { action } from '../action.ts';
import { wholeNumber } from '../option-values.ts';
import { addExamples } from '../shared-options.ts';

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('serve the app to a browser on this computer, and print its address')
    .argument('<project>', 'the .trapline file')
    .option('--port <n>', 'the port (default: any free one)', wholeNumber(0, 65_535))
    .action(action(() => import('../commands/serve.ts')));
  addExamples(command, 'serve survey.trapline --port 8040');
}
