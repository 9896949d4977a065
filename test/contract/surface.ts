import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { ROOT } from '../../src-main/installation.ts';
import type { Endpoint } from '../../src-shared/api/endpoint.ts';

export async function declaredEndpoints(): Promise<Endpoint[]> {
  const files = readdirSync(join(ROOT, 'src-shared', 'api'));
  const modules = await Promise.all(files.map((file) => import(`../../src-shared/api/${file}`)));
  return modules
    .flatMap(Object.entries)
    .filter(([name]) => name.endsWith('Api'))
    .flatMap(([, endpoints]) => Object.values(endpoints));
}

/** "plan", "plan --paper" and "plan --paper a4", and likewise for arguments. */
export function commandLines(command: Command): string[] {
  const name = command.name();
  const parts = [
    ...command.options.map((option) => [option.long, option.argChoices]),
    ...command.registeredArguments.map((argument, at) => [`<${at + 1}>`, argument.argChoices]),
  ];
  return [
    name,
    ...parts.flatMap(([part, choices = []]) => [
      `${name} ${part}`,
      ...choices.map((choice) => `${name} ${part} ${choice}`),
    ]),
    ...command.commands.flatMap(commandLines),
  ];
}

/** "POST sites/import job", and "POST sites/import job upload" for each field of its input. */
export function endpointLines({ name, job, input }: Endpoint): string[] {
  const call = `POST ${name}${job ? ' job' : ''}`;
  return [call, ...Object.keys(input.shape ?? {}).map((field) => `${call} ${field}`)];
}
