import {
  METRES_PER_FOOT,
  METRES_PER_MILE,
  type Wording,
} from '../../../src-shared/text/wording.ts';
import { type Box, centreOf } from '../page/geometry.ts';
import { INK, type Pen, type TextStyle } from '../page/pen.ts';
import { type Frame, roundStep } from './frame.ts';

const TEXT: TextStyle = { size: 7 };
const PANEL = { fill: INK.white, stroke: { width: 0.4 } };
const NEEDLE = [
  { x: 0, y: -7 },
  { x: 3.6, y: 6 },
  { x: 0, y: 3.2 },
  { x: -3.6, y: 6 },
];

/** A round length of at most `longestMetres`, and the parts in which it is drawn. */
export function scaleBarLength(
  longestMetres: number,
  { locale }: Wording,
): { metres: number; parts: number } {
  const imperialUnit = longestMetres < METRES_PER_MILE / 2 ? METRES_PER_FOOT : METRES_PER_MILE;
  const unit = locale.units === 'imperial' ? imperialUnit : 1;
  const most = longestMetres / unit;
  // Beyond 1,000 ft a distance is worded in tenths of a mile.
  const count = roundStep(unit === METRES_PER_FOOT ? Math.min(most, 1_000) : most);
  return { metres: count * unit, parts: String(count).includes('2') ? 4 : 5 };
}

/** A panel in the lower left corner, with the north arrow, the scale bar and the scale. */
export function scalePanel(pen: Pen, frame: Frame, wording: Wording): { box: Box; draw(): void } {
  const longest = Math.min(130, 0.4 * frame.box.width);
  const { metres, parts } = scaleBarLength(longest * frame.metresPerPoint, wording);
  const bar = { x: 27, width: metres / frame.metresPerPoint };
  const length = wording.distance(metres);
  // A printer may shrink the page, and then only the bar is true.
  const ratio = pen.medium === 'paper' ? wording.t('sheets.ratio', { scale: frame.scale }) : '';
  const width =
    bar.x + Math.max(bar.width + pen.widthOf(length, TEXT), pen.widthOf(ratio, { size: 6 })) + 7;
  const box = { x: 0, y: frame.box.height - 19, width, height: 19 };
  const { y } = centreOf(box);
  return {
    box,
    draw() {
      pen.box(box, PANEL);
      pen.within({ x: 7.5, y }, () => pen.shape([NEEDLE], { fill: INK.black }));
      pen.text(wording.t('sheets.north'), { size: 8, face: 'bold' }, { x: 12.5, y });
      for (let part = 0; part < parts; part++) {
        const x = bar.x + (part * bar.width) / parts;
        const fill = part % 2 === 0 ? INK.black : INK.white;
        pen.box({ x, y: y + 2, width: bar.width / parts, height: 3.5 }, { ...PANEL, fill });
      }
      if (ratio) pen.text(ratio, { size: 6 }, { x: bar.x, y: y - 3.5 });
      pen.text(length, TEXT, { x: bar.x + bar.width + 3, y: y + 3.5 });
    },
  };
}
