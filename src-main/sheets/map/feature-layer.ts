import { contours } from 'd3-contour';
import simplify from 'simplify-js';
import {
  type AreaFeature,
  type FeatureKind,
  isPointKind,
  linesOf,
  POINT_SIGNS,
  type PointKind,
} from '../../../src-shared/terrain/area.ts';
import { type Variety, varietyOf } from '../../../src-shared/terrain/concerns.ts';
import { isHard } from '../../../src-shared/terrain/grades.ts';
import type { Wording } from '../../../src-shared/text/wording.ts';
import type { PlanePoint } from '../../terrain/plane.ts';
import {
  type Box,
  boxAround,
  centreOf,
  clipLine,
  crossAt,
  grow,
  overlap,
  stepsAlong,
} from '../page/geometry.ts';
import { INK, type Pen, type Stroke, type TextStyle } from '../page/pen.ts';
import { type Frame, multiples } from './frame.ts';
import type { LabelSpace } from './label-space.ts';
import type { TerrainWindow } from './terrain-window.ts';

/** A feature on paper. `rings` are those of an area, and empty for a line. */
export interface DrawnFeature {
  kind: FeatureKind;
  variety?: Variety | undefined;
  name: string;
  /** Its name gives its closed dates, and must be shown even where it cannot follow the line. */
  isDated?: boolean;
  lines: PlanePoint[][];
  rings: PlanePoint[][];
}

interface Look {
  /** Drawn in order, each for all features of the kind, so that junctions join up. */
  strokes: Stroke[];
  isCrossedOut?: true;
  area?: { outline: Stroke; fill?: string; hatch: Stroke; slopes: number[]; spacing: number };
}

const HAIRLINE: Stroke = { width: 0.35, ink: INK.dark };
const STIPPLE: Stroke = { width: 1.1, ink: INK.dark, dash: [0.01, 5], cap: 'round' };

const WATER_AREA: Look['area'] = {
  outline: { width: 0.8 },
  fill: '#d8d8d8',
  hatch: HAIRLINE,
  slopes: [0],
  spacing: 3,
};

/** From the bottom up: a trail that is drawn over a barrier is a way across it. */
const LOOKS: Record<FeatureKind | Variety, Look> = {
  boundary: {
    strokes: [
      { width: 4, ink: '#d0d0d0' },
      { width: 0.7, ink: INK.dark, dash: [9, 2.5, 1.2, 2.5] },
    ],
  },
  noFly: { strokes: [{ width: 0.5, ink: INK.middle, dash: [12, 4] }] },
  hazard: {
    strokes: [],
    area: { outline: { width: 0.6, dash: [1.5, 1.5] }, hatch: STIPPLE, slopes: [0], spacing: 5 },
  },
  glacier: {
    strokes: [{ width: 0.6, ink: INK.dark }],
    area: { outline: { width: 0.6, dash: [4, 1.5] }, hatch: HAIRLINE, slopes: [1], spacing: 6 },
  },
  stream: { strokes: [{ width: 1.8, ink: INK.middle, dash: [7, 3] }] },
  cliff: { strokes: [{ width: 3.2, ink: INK.dark, dash: [0.6, 1.6] }, { width: 0.7 }] },
  fence: { strokes: [{ width: 0.5 }, { width: 2.6, dash: [0.5, 6] }] },
  barrier: {
    strokes: [{ width: 2.4, ink: INK.middle, cap: 'round' }],
    area: WATER_AREA,
  },
  waterway: {
    strokes: [
      { width: 3.6, ink: INK.middle, cap: 'round' },
      { width: 1.4, ink: '#d8d8d8', cap: 'round' },
    ],
    area: WATER_AREA,
  },
  road: {
    strokes: [{ width: 3.1 }, { width: 1.7, ink: INK.white }],
  },
  trail: {
    strokes: [
      { width: 2.2, ink: INK.white },
      { width: 0.95, dash: [4, 2] },
    ],
  },
  overWater: {
    strokes: [
      { width: 2.4, dash: [5, 3] },
      { width: 1.2, ink: INK.white },
    ],
  },
  hardWay: {
    strokes: [
      { width: 2.6, ink: INK.white },
      { width: 1.1, dash: [6, 1.5, 1, 1.5, 1, 1.5] },
    ],
  },
  closedWay: { strokes: [{ width: 0.6, dash: [4, 2] }], isCrossedOut: true },
  closure: {
    strokes: [{ width: 0.8 }],
    isCrossedOut: true,
    area: { outline: { width: 1.1 }, hatch: HAIRLINE, slopes: [1, -1], spacing: 7 },
  },
  carPark: { strokes: [] },
  landing: { strokes: [] },
  gate: { strokes: [] },
  ford: { strokes: [] },
  bridge: { strokes: [] },
  ferry: { strokes: [] },
  hut: { strokes: [] },
};
const KINDS = Object.keys(LOOKS) as (keyof typeof LOOKS)[];

const lookOf = ({ kind, variety }: Pick<DrawnFeature, 'kind' | 'variety'>): keyof typeof LOOKS =>
  variety ?? kind;

const NAME: TextStyle = { size: 6.5, face: 'italic' };
const LONGEST_NAME = 110;
const MOST_NAMES = 40;

/** With a hard grade, and with its closed dates, since on other days a route may rightly run through it. */
function labelOf({ name: own, grade, closed }: AreaFeature, wording: Wording): string {
  const hard = grade === 'ferrata' ? wording.t('grade.ferrata') : isHard(grade) && grade;
  const name = [own, hard].filter(Boolean).join(' · ');
  if (!closed) return name;
  const day = (date: string): string => wording.date(date, { day: 'numeric', month: 'short' });
  const dates = wording.t('travel.closedBetween', {
    from: day(closed.from),
    until: day(closed.until),
  });
  return name ? `${dates}: ${name}` : dates;
}

export function featuresIn(
  frame: Frame,
  features: readonly AreaFeature[],
  wording: Wording,
): DrawnFeature[] {
  const view = grow(frame.box, 5);
  return features.flatMap((feature) => {
    const { roadClass, geometry } = feature;
    const kind = roadClass === 'path' ? 'trail' : feature.kind;
    const whole = linesOf(geometry).map((part) =>
      part.map(([lon, lat]) => frame.toPaper({ lon, lat })),
    );
    if (!overlap(view, boxAround(whole[0]!))) return [];
    const variety = varietyOf(feature);
    const label = {
      variety,
      name: labelOf(feature, wording),
      isDated: feature.closed !== undefined,
    };
    if (geometry.type === 'Point') return [{ kind, ...label, lines: whole, rings: [] }];
    const simple = whole.map((part) => simplify(part, 0.15));
    const lines = simple.flatMap((part) => clipLine(part, view));
    const rings = geometry.type === 'Polygon' && LOOKS[variety ?? kind].area ? simple : [];
    return lines.length + rings.length > 0 ? [{ kind, ...label, lines, rings }] : [];
  });
}

/** Lakes and other land cover that stops a walker, as barriers. */
export function impassableGround(window: TerrainWindow): DrawnFeature[] {
  if (!window.impassable) return [];
  const tracer = contours().size([window.columns, window.rows]);
  const { coordinates } = tracer.contour(Array.from(window.impassable), 0.5);
  const rings = coordinates.flat().map((ring) => simplify(ring.map(window.toPaper), 0.5));
  return [{ kind: 'barrier', name: '', lines: [], rings }];
}

function hatching({ x, y, width, height }: Box, slope: number, spacing: number): PlanePoint[][] {
  const drop = slope * width;
  return multiples(spacing, y - Math.max(drop, 0), y + height - Math.min(drop, 0)).map((start) => [
    { x, y: start },
    { x: x + width, y: start + drop },
  ]);
}

function drawArea(pen: Pen, feature: DrawnFeature, view: Box): void {
  const { rings } = feature;
  const { outline, fill, hatch, slopes, spacing } = LOOKS[lookOf(feature)].area!;
  const extent = grow(boxAround(rings[0]!), 1);
  const isSingle = rings.length === 1 && extent.width < view.width && extent.height < view.height;
  const lines = slopes.flatMap((slope) => hatching(isSingle ? extent : view, slope, spacing));
  if (fill) pen.shape(rings, { fill });
  pen.clipped(rings, () => pen.lines(lines, hatch));
  pen.shape(rings, { stroke: outline });
}

function drawPoint(pen: Pen, kind: PointKind, at: PlanePoint): void {
  const outline = POINT_SIGNS[kind].map(([x, y]) => ({ x: at.x + x, y: at.y + y }));
  pen.shape([outline], { fill: INK.white, stroke: { width: 0.9 } });
}

export function drawFeatures(pen: Pen, features: readonly DrawnFeature[], view: Box): void {
  for (const kind of KINDS) {
    const ofKind = features.filter((feature) => lookOf(feature) === kind);
    for (const feature of ofKind) if (feature.rings.length > 0) drawArea(pen, feature, view);
    const lines = ofKind.flatMap((feature) => (feature.rings.length > 0 ? [] : feature.lines));
    for (const stroke of LOOKS[kind].strokes) pen.lines(lines, stroke);
    for (const {
      kind: sign,
      lines: [at],
    } of ofKind) {
      if (isPointKind(sign)) drawPoint(pen, sign, centreOf(boxAround(at!)));
    }
    if (!LOOKS[kind].isCrossedOut) continue;
    const crosses = lines.flatMap((line) => stepsAlong(line, 8)).flatMap((at) => crossAt(at, 2.4));
    pen.lines(crosses, { width: 1 });
  }
}

/** Writes names beside their lines: those of trails before those of roads and rivers. */
export function labelFeatures(
  pen: Pen,
  features: readonly DrawnFeature[],
  space: LabelSpace,
): void {
  const named = features
    .filter(
      ({ name, kind, isDated }) =>
        isDated || (name !== '' && kind !== 'boundary' && !isPointKind(kind)),
    )
    .sort((a, b) => KINDS.indexOf(b.kind) - KINDS.indexOf(a.kind));
  for (const [name, parts] of [...Map.groupBy(named, (part) => part.name)].slice(0, MOST_NAMES)) {
    const text = pen.shorten(name, NAME, LONGEST_NAME);
    const size = { width: pen.widthOf(text, NAME) + 2, height: NAME.size + 1 };
    const lines = parts.flatMap((part) => part.lines);
    const above = space.placeAlong(lines, size, 400, 9);
    const spots = above.length > 0 ? above : space.placeAlong(lines, size, 400, -9);
    for (const at of spots) pen.label(text, NAME, at);
    if (spots.length > 0 || !parts[0]!.isDated || lines.length === 0) continue;
    const box = space.placeNear(centreOf(boxAround(lines[0]!)), size, 0, 60);
    if (box) pen.label(text, NAME, centreOf(box));
  }
}
