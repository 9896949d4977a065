import type { LonLat } from '../../../src-shared/geo.ts';
import type { PlanLeg } from '../../../src-shared/plan.ts';
import type { Block, Content } from '../page/blocks.ts';
import type { Size } from '../page/geometry.ts';
import { INK } from '../page/pen.ts';
import { hasUtm, utmZone } from '../positions.ts';
import type { SheetContext } from '../sheet-context.ts';
import { INSET_TITLE, type MapSubject, prepareMap } from './draw-map.ts';
import { fitFrame } from './frame.ts';
import { GRID_MARGIN } from './grid-lines.ts';
import { allInsets, type Inset, WALKING_SCALES, withInsets } from './insets.ts';
import { legend } from './legend.ts';
import type { Mark } from './marks.ts';
import { legsIn } from './route-layer.ts';

/** Between the route and the frame: room for badges, and for the scale bar. */
const MARGIN = 34;
const SHORT_WALK_METRES = 100;
const LEGEND_HEIGHT = 28;

/** "3–7, 12" */
export function numberRanges(numbers: readonly number[]): string {
  const runs: number[][] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    if (runs.at(-1)?.at(-1) === number - 1) runs.at(-1)!.push(number);
    else runs.push([number]);
  }
  return runs
    .map((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(', ')))
    .join(', ');
}

/** A to Z, then AA. */
export function letterOf(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : letterOf(Math.floor(index / 26) - 1) + letter;
}

const placesOn = ({ path }: PlanLeg): LonLat[] => path.map(([lon, lat]) => ({ lon, lat }));

/** None on a day without a vehicle. A few steps from the road need no map. */
function walksBetweenDrives(legs: readonly PlanLeg[]): LonLat[][] {
  const walks: PlanLeg[][] = [[]];
  for (const leg of legs) {
    if (leg.mode === 'drive') walks.push([]);
    else walks.at(-1)!.push(leg);
  }
  const isLong = (walk: PlanLeg[]): boolean =>
    walk.some(({ metres }) => metres > SHORT_WALK_METRES);
  return walks.length > 1 ? walks.filter(isLong).map((walk) => walk.flatMap(placesOn)) : [];
}

function insetTitles({ pen }: SheetContext, insets: readonly Inset[]): MapSubject['titleOf'] {
  return (inset) => {
    const letter = letterOf(insets.indexOf(inset));
    const numbers = inset.marks.map(({ badge }) => parseInt(badge)).filter(Number.isInteger);
    return pen.shorten(
      numbers.length > 0 ? `${letter}: ${numberRanges(numbers)}` : letter,
      INSET_TITLE,
      110,
    );
  };
}

function footnote({ wording, settings, scenery, layout }: SheetContext, place: LonLat): Content {
  const format = hasUtm(place) ? settings.positionFormat : 'degrees-minutes';
  const zone = hasUtm(place) ? utmZone(place).name : '';
  const grid = wording.t(`sheets.grid.${format}`, { zone });
  const credits = scenery.credits.length > 0 ? scenery.credits.join('; ') : undefined;
  const data = credits ? wording.t('sheets.credits', { credits }) : wording.t('sheets.ownData');
  return layout.text(`${grid} ${wording.t('sheets.trueNorth')} ${data}`, {
    size: 6,
    ink: INK.dark,
  });
}

/** Insets that follow the map, two to a row where they are small. */
function insetRows(
  context: SheetContext,
  insets: Inset[],
  subject: MapSubject,
  width: number,
): Block[] {
  const rows: Inset[][] = [];
  const isSmall = (inset?: Inset): boolean => (inset?.frame.box.width ?? width) < width / 2;
  for (const inset of insets) {
    const open = rows.find((row) => row.length === 1 && isSmall(row[0]));
    if (open && isSmall(inset)) open.push(inset);
    else rows.push([inset]);
  }
  return rows.map((row) => ({
    height: GRID_MARGIN + row[0]!.frame.box.height + 8,
    draw: () =>
      row.forEach((inset, index) => {
        const x = index === 0 ? GRID_MARGIN : width - inset.frame.box.width;
        const map = prepareMap(context, inset, subject, subject.titleOf(inset));
        context.pen.within({ x, y: GRID_MARGIN }, map.draw);
      }),
  }));
}

/** A map of legs and marks that, with its legend, takes at most `size`; and the insets to follow. */
export function mapBlocks(
  context: SheetContext,
  { legs, marks }: { legs: readonly PlanLeg[]; marks: readonly Mark[] },
  size: Size,
  { enlargesCrowds }: { enlargesCrowds: boolean },
): { map: Block; insets: Block[] } {
  const { layout, pen } = context;
  const note = footnote(context, marks[0]!);
  const width = size.width - GRID_MARGIN;
  const height = size.height - GRID_MARGIN - LEGEND_HEIGHT - note(size.width).height;
  const path = legs.flatMap(placesOn);
  const frame = fitFrame([...marks, ...path], { width, height }, MARGIN, WALKING_SCALES.closest);
  const route = legsIn(frame, legs).flatMap(({ steps }) => steps);
  const view = enlargesCrowds
    ? withInsets(frame, marks, route, walksBetweenDrives(legs))
    : { frame, marks, insets: [] };
  const insets = allInsets(view);
  const subject = { legs, titleOf: insetTitles(context, insets) };
  const map = prepareMap(context, view, subject);
  const picture: Content = () => ({
    height: GRID_MARGIN + height + 3,
    draw: () => pen.within({ x: GRID_MARGIN, y: GRID_MARGIN }, map.draw),
  });
  return {
    map: layout.stack([picture, legend(context, map, marks), note])(size.width),
    insets: insetRows(
      context,
      insets.filter(({ corner }) => !corner),
      subject,
      size.width,
    ),
  };
}
