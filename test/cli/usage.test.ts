import type { Command } from 'commander';
import { expect, it } from 'vitest';
import { createProgram } from '../../src-main/cli/program.ts';

/** Parses the arguments and runs nothing. Gives the command that would run, or what was printed. */
function tryArguments(...args: string[]) {
  const program = createProgram(args[0]);
  let said = '';
  const write = (text: string) => void (said += text);
  for (const command of [program, ...program.commands]) {
    command.exitOverride().configureOutput({ writeOut: write, writeErr: write });
  }
  for (const command of program.commands) command.action(() => write(`runs ${command.name()}`));
  try {
    program.parse(args, { from: 'user' });
  } catch {
    // In place of an exit.
  }
  return said;
}

const names = createProgram().commands.map((command: Command) => command.name());

it.each(names)('has help for %s, with examples that it takes', (name) => {
  const examples = [...tryArguments(name, '--help').matchAll(/^ {2}trapline (.*)$/gm)];
  expect(examples.length).toBeGreaterThan(0);
  for (const [, line] of examples) expect(tryArguments(...line.split(' '))).toBe(`runs ${name}`);
});

it('shows examples in the help for the whole program', () => {
  expect(tryArguments('--help')).toMatch(/Example:\n {2}trapline import /);
});

it('takes a mistyped command for one, and anything else for a project', () => {
  expect(tryArguments('plna', 'survey.trapline', '--round', 'a.csv')).toMatch(/mean plan\?/);
  expect([tryArguments(), tryArguments('a.trapline')]).toEqual(['runs open', 'runs open']);
});

it('quotes a bad value, and says what would do', () => {
  expect(tryArguments('plan', 'a.trapline', '--round', 'a.csv', '--carry', '2,5')).toMatch(
    /'2,5'.*whole number from 1.*\n.*--help/,
  );
});

it('refuses an empty value, and a year that is a slip', () => {
  const plan = ['plan', 'a.trapline', '--round', 'a.csv'];
  expect(tryArguments(...plan, '--out', '')).toMatch(/--out.* is empty/);
  expect(tryArguments('import', 'a.trapline', '--sites', '')).toMatch(/--sites.* is empty/);
  expect(tryArguments(...plan, '--start', '0226-05-04')).toMatch(/year from 1900/);
});
