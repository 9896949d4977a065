import { type Command, InvalidArgumentError, Option } from 'commander';
import { action } from '../action.ts';
import { addPlanOptions, addRoundFileOptions } from '../plan-options.ts';
import { addExamples } from '../shared-options.ts';

const QUESTIONS = {
  add: ['--add <site:task>', 'a task at a site that is not in the round'],
  remove: ['--remove <site>', 'drop the task at this site'],
  move: ['--move <site:site>', "do the first site's task at the second instead"],
  mapAdd: ['--map-add <task>', 'map where a new task of this kind keeps the order'],
  mapMove: ['--map-move <site>', 'map where this stop can move with the order kept'],
} as const;

export function once(text: string, earlier: unknown): string {
  if (earlier !== undefined) throw new InvalidArgumentError('Give one change at a time.');
  return text;
}

export function addWhatIf(program: Command): void {
  const command = program
    .command('what-if')
    .description('find whether a plan can be patched after a change, or must be made again')
    .argument('<project>', 'the .trapline file');
  addRoundFileOptions(command);
  for (const [name, [flags, description]] of Object.entries(QUESTIONS)) {
    const others = Object.keys(QUESTIONS).filter((other) => other !== name);
    command.addOption(new Option(flags, description).argParser(once).conflicts(others));
  }
  command
    .addOption(
      new Option('--drops', 'list which stops can be dropped').conflicts(Object.keys(QUESTIONS)),
    )
    .addOption(
      new Option('--out <file>', 'write the map here, as a GeoTIFF').conflicts([
        'add',
        'remove',
        'move',
        'drops',
      ]),
    );
  addPlanOptions(command).action(action(() => import('../commands/what-if.ts')));
  addExamples(
    command,
    'what-if survey.trapline --round round.csv --add R12:check --carry 3',
    'what-if survey.trapline --round round.csv --move R4:R19 --teams 2 --json',
    'what-if survey.trapline --round round.csv --map-add check --out stability.tif',
  );
}
