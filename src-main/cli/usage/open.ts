import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { action } from '../action.ts';
import { addExamples } from '../shared-options.ts';

/** A bare word that names no file is a mistyped command, and is answered as one. */
const isBareWord = (text = ''): boolean => /^[a-z][a-z-]*$/i.test(text) && !existsSync(text);

export function addOpen(program: Command, firstArgument?: string): void {
  const command = program
    .command('open', { isDefault: !isBareWord(firstArgument) })
    .description('open the app; the word "open" may be left out')
    .argument('[project]', 'the .trapline file (default: the last one, or the example)')
    .action(action(() => import('../commands/open.ts')));
  addExamples(command, 'survey.trapline');
}
