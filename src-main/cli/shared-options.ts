import { type Command, InvalidArgumentError, Option } from 'commander';
import { decimalNumber, wholeNumber } from './option-values.ts';

/** What is left out comes from the project's own settings. */
export interface WalkOptions {
  model?: 'tobler' | 'langmuir';
  maxSlope?: number;
}

export function addWalkOptions(command: Command): Command {
  return command
    .addOption(new Option('--model <name>', 'the walking model').choices(['tobler', 'langmuir']))
    .option(
      '--max-slope <degrees>',
      'the steepest walkable slope (default: 40)',
      decimalNumber(1, 90),
    );
}

export interface SearchOptions {
  timeLimit: number;
  seed: number;
}

export function addSearchOptions(command: Command): Command {
  return command
    .option('--time-limit <seconds>', 'how long to search', decimalNumber(0, 86_400), 10)
    .option('--seed <n>', 'the seed of the search', wholeNumber(0, 2 ** 32 - 1), 1);
}

export function addExamples(command: Command, ...examples: string[]): Command {
  const lines = examples.map((example) => `  trapline ${example}`);
  return command.addHelpText('after', `\nExample:\n${lines.join('\n')}`);
}

/** Gives `{ meaning: header }`. An empty header is null, which says that no column has that meaning. */
export function columnOption(meanings: readonly string[]): Option {
  const option = new Option(
    '--column <meaning=header>',
    'name a column by its header or number; repeatable',
  );
  return option.argParser((text, earlier: object | undefined) => {
    const [, meaning = '', header] = /^([^=]*)=(.*)$/.exec(text) ?? [];
    if (meanings.includes(meaning)) return { ...earlier, [meaning]: header || null };
    throw new InvalidArgumentError(`Give MEANING=HEADER, with one of: ${meanings.join(', ')}.`);
  });
}
