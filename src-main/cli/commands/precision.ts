import { precisionMeaning, precisionWarnings } from '../../../src-shared/season/precision-words.ts';
import { leastPrecise, precisionBySpecies } from '../../../src-shared/season/precision.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { type SpeciesFlags, speciesOf } from '../species-options.ts';
import type { Terminal } from '../terminal.ts';

interface PrecisionFlags extends SpeciesFlags {
  sites: number;
  nights: number;
  json?: true;
}

export function run(_: [], flags: PrecisionFlags, terminal: Terminal): void {
  const { sites, nights } = flags;
  const species = precisionBySpecies(speciesOf(flags), [{ sites, nights }]);
  const hardest = leastPrecise(species);
  const { standardError, chanceAtOccupiedSite } = hardest;
  if (standardError === null) {
    const { key, values } = precisionMeaning(hardest);
    throw new Refusal(key, values);
  }
  species.flatMap(precisionWarnings).forEach(terminal.warn);
  if (flags.json) terminal.printJson({ standardError, chanceAtOccupiedSite, species });
  else terminal.print(species.map(precisionMeaning).map(terminal.wording.tell).join('\n'));
}
