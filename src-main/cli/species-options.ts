import { type Command, InvalidArgumentError, Option } from 'commander';
import { LIMITS } from '../../src-shared/project/limits.ts';
import type { SpeciesGuess } from '../../src-shared/season/precision.ts';

export interface SpeciesFlags {
  occupancy?: number;
  detection?: number;
  species?: SpeciesGuess[];
}

/** A bare 30 is not taken for 30%, because 1 could then mean either. */
function chance(text: string): number {
  const [, digits, percent] = /^\s*((?:\d+\.?\d*|\.\d+)(?:e-?\d+)?)\s*(%?)\s*$/i.exec(text) ?? [];
  const value = Number(digits) / (percent ? 100 : 1);
  if (value > 0 && value <= 1) return value;
  const isPercentage = !percent && value > 1 && value <= 100;
  const advice =
    value === 0
      ? ' A species that is never recorded gives nothing to estimate.'
      : isPercentage
        ? ` If you mean a percentage, write ${value}%.`
        : '';
  throw new InvalidArgumentError(`Give a chance above 0 and up to 1, such as 0.3 or 30%.${advice}`);
}

/** A name may hold a colon, so the chances are read from the end. */
function species(text: string, earlier: SpeciesGuess[] = []): SpeciesGuess[] {
  const [, name, occupancy, detection] = /^\s*(\S.*?)\s*:([^:]+):([^:]+)$/.exec(text) ?? [];
  if (!name || !occupancy || !detection || name.length > LIMITS.nameLength) {
    throw new InvalidArgumentError(
      'Give a name, its occupancy and its nightly detection, such as Puma:0.4:0.05.',
    );
  }
  return [...earlier, { name, occupancy: chance(occupancy), detection: chance(detection) }];
}

export function speciesOf({ occupancy, detection, species = [] }: SpeciesFlags): SpeciesGuess[] {
  return occupancy && detection ? [{ name: '', occupancy, detection }] : species;
}

export function addSpeciesOptions(command: Command): Command {
  const several = new Option(
    '--species <name:occupancy:detection>',
    'in place of those two; repeat it for several species',
  );
  return command
    .option('--occupancy <chance>', 'the share of sites where it lives: 0.4 or 40%', chance)
    .option('--detection <chance>', 'the chance of recording it at such a site in a night', chance)
    .addOption(several.argParser(species).conflicts(['occupancy', 'detection']))
    .hook('preAction', () => {
      if (speciesOf(command.opts()).length === 0)
        command.error('error: give both --occupancy and --detection, or --species.');
    });
}
