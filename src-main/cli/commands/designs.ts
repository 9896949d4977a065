import { designMarks, designTable, farthestCost } from '../../../src-shared/season/design-words.ts';
import {
  designKey,
  type DesignPicture,
  rankDesigns,
  type RankedDesign,
} from '../../../src-shared/season/designs.ts';
import { siteCountOf } from '../../../src-shared/season/precision.ts';
import { seasonWarnings } from '../../../src-shared/season/season-words.ts';
import { seasonSettingsSchema } from '../../../src-shared/season/season.ts';
import { say } from '../../../src-shared/text/message.ts';
import type { Wording } from '../../../src-shared/text/wording.ts';
import { designSpace } from '../../app/designs/design-space.ts';
import { drawDesigns } from '../../app/designs/draw-designs.ts';
import { pictureOf } from '../../app/designs/picture-of.ts';
import { siteNamer } from '../../app/sites/site-finder.ts';
import { withProject } from '../../store/open-project.ts';
import { columns } from '../columns.ts';
import { costRatesOf, type SeasonFlags, seasonRequestOf } from '../season-options.ts';
import { type SpeciesFlags, speciesOf } from '../species-options.ts';
import type { Terminal } from '../terminal.ts';

type DesignsFlags = Omit<SeasonFlags, 'timeLimit'> & SpeciesFlags & { timeLimit?: number };
type SiteNamer = (siteId: number) => string;

function designsJson(
  designs: RankedDesign[],
  { farthest }: DesignPicture,
  nameOf: SiteNamer,
): object {
  return {
    designs: designs.map((design) => {
      const { nights, cost, end, isUnbeaten, isLate, isTooSmall, species } = design;
      return {
        sites: siteCountOf(design.sample),
        nights,
        standardError: design.hardest.standardError,
        cost,
        end,
        isUnbeaten,
        isLate,
        isTooSmall,
        species,
        dropped: design.droppedIds.map(nameOf),
        unserved: design.unservedIds.map(nameOf),
      };
    }),
    farthest: farthest && {
      sites: farthest.siteIds.map(nameOf),
      nights: farthest.nights,
      costWith: farthest.costWith,
      costWithout: farthest.costWithout,
    },
  };
}

function designsText(
  designs: RankedDesign[],
  picture: DesignPicture,
  ownKey: string,
  nameOf: SiteNamer,
  wording: Wording,
): string {
  const [heads, ...rows] = columns(designTable(designs, picture.rates, wording), 0);
  const marked = designs.map((design, at) => {
    const marks = designMarks(design, designKey(design) === ownKey).map(wording.tell);
    return `${rows[at]}  ${marks.join(', ')}`.trimEnd();
  });
  const farthest = farthestCost(picture, nameOf, wording);
  const notes = [
    say('picture.errorMeans', { count: designs[0]!.species.length }),
    ...(picture.isUnderWay ? [say('picture.underWay')] : []),
    ...(farthest.length > 0 ? [...farthest, say('picture.bias')] : []),
  ];
  return [heads, ...marked, '', ...notes.map(wording.tell)].join('\n');
}

export function run([path]: [string], flags: DesignsFlags, terminal: Terminal): Promise<void> {
  return withProject(path, async (project) => {
    const { wording } = terminal;
    const species = speciesOf(flags);
    const season = {
      ...flags,
      timeLimit: seasonSettingsSchema.shape.searchSeconds.parse(flags.timeLimit),
    };
    const space = designSpace(project, seasonRequestOf(project, season), species);
    const options = { searchSeconds: flags.timeLimit };
    const drawing = await drawDesigns(project, space, options, terminal.job);
    const picture = pictureOf(drawing, costRatesOf(season));
    const designs = rankDesigns(picture, species);
    const nameOf = siteNamer(project);
    seasonWarnings(drawing.designs[0]!.schedule, nameOf, wording).forEach(terminal.warn);
    if (flags.json) terminal.printJson(designsJson(designs, picture, nameOf));
    else terminal.print(designsText(designs, picture, designKey(space.own), nameOf, wording));
  });
}
