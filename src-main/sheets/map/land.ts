import type { FeatureKind } from '../../../src-shared/terrain/area.ts';
import type { Pen } from '../page/pen.ts';
import type { SheetSource } from '../sheet-context.ts';
import { drawFeatures, type DrawnFeature, featuresIn, impassableGround } from './feature-layer.ts';
import type { Frame } from './frame.ts';
import { type Contours, contoursOf, drawContours, drawShading } from './relief-layer.ts';
import { terrainWindow } from './terrain-window.ts';

export const BLUE = '#0050b4';
/** The kinds that lie under the water, and those that are drawn as water. All else goes over it. */
const UNDER_WATER: readonly FeatureKind[] = ['boundary', 'noFly', 'hazard'];
const WATER: readonly FeatureKind[] = ['barrier', 'waterway'];

export const isWater = ({ kind, variety }: DrawnFeature): boolean =>
  WATER.includes(kind) && variety !== 'fence' && variety !== 'cliff';

/** What every map shows under its marks. */
export interface MapLand {
  features: DrawnFeature[];
  contours?: Contours;
  drawRelief: () => void;
  drawFeatures: () => void;
}

export function landIn(
  frame: Frame,
  { pen, scenery, wording }: Pick<SheetSource, 'scenery' | 'wording'> & { pen: Pen },
): MapLand {
  const { elevation, isImpassable } = scenery;
  const window = elevation && terrainWindow(frame, elevation, isImpassable, pen.medium);
  const contours = window && contoursOf(window, wording);
  const features = [
    ...(window ? impassableGround(window) : []),
    ...featuresIn(frame, scenery.features, wording),
  ];
  const { under, water, over } = Object.groupBy(features, (feature) =>
    isWater(feature) ? 'water' : UNDER_WATER.includes(feature.kind) ? 'under' : 'over',
  );
  return {
    features,
    contours,
    drawRelief() {
      if (window) drawShading(pen, window);
      if (contours) drawContours(pen, contours);
    },
    drawFeatures() {
      drawFeatures(pen, under ?? [], frame.box);
      pen.tinted(BLUE, () => drawFeatures(pen, water ?? [], frame.box));
      drawFeatures(pen, over ?? [], frame.box);
    },
  };
}
