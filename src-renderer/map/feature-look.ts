import type { Geometry } from 'geojson';
import {
  type DivIcon,
  divIcon,
  type LatLngTuple,
  type Layer,
  type Marker,
  marker,
  type MarkerOptions,
  type PathOptions,
  polygon,
  type Polyline,
  polyline,
} from 'leaflet';
import {
  type AreaFeature,
  type FeatureKind,
  isPointKind,
  linesOf,
  POINT_SIGNS,
  type PointKind,
} from '../../src-shared/terrain/area.ts';
import { type Variety, varietyOf } from '../../src-shared/terrain/concerns.ts';
import type { RoadClass } from '../../src-shared/terrain/travel-ways.ts';

/** The kinds differ in width and dash as well as in colour. */
export const FEATURE_STYLES: Record<FeatureKind, PathOptions & { color: string }> = {
  trail: { color: '#6b4423', weight: 2, dashArray: '6 4', fill: false },
  road: { color: '#4a4a4a', weight: 2.5, fill: false },
  waterway: { color: '#1565a8', weight: 4, fillOpacity: 0.4 },
  barrier: { color: '#2b83ba', weight: 2, fillOpacity: 0.4 },
  closure: { color: '#b3261e', weight: 2.5, dashArray: '2 5', fillOpacity: 0.18 },
  boundary: { color: '#6a3d9a', weight: 2, dashArray: '12 5 2 5', fill: false },
  noFly: { color: '#c2185b', weight: 2, dashArray: '9 4', fillOpacity: 0.12 },
  hazard: { color: '#b36b00', weight: 1, fillOpacity: 0.15 },
  carPark: { color: '#27408b' },
  landing: { color: '#0b4f6c' },
  gate: { color: '#b3261e' },
  ford: { color: '#0a7ea4' },
  bridge: { color: '#4a4a4a' },
  ferry: { color: '#0a7ea4' },
  hut: { color: '#7a4b12' },
};

const ROAD_STYLES: Record<RoadClass, PathOptions> = {
  main: { weight: 4 },
  minor: {},
  track: { weight: 2, dashArray: '12 3' },
  rough: { weight: 1.5, dashArray: '8 4' },
  path: FEATURE_STYLES.trail,
};

export const VARIETY_STYLES: Record<Variety, PathOptions & { color: string }> = {
  closedWay: { color: '#8a8a8a', weight: 2, dashArray: '2 6' },
  hardWay: { color: '#d9480f', weight: 3, dashArray: '1 6' },
  overWater: { color: '#0c8599', weight: 2.5, dashArray: '10 6' },
  fence: { color: '#212121', weight: 1.2 },
  cliff: { color: '#8d6e63', weight: 4.5, lineCap: 'butt', dashArray: '3 2' },
  glacier: { color: '#7fc4d8', weight: 1.5 },
  stream: { color: '#4f9fd4', weight: 1.2, dashArray: '5 3', fillOpacity: 0.1 },
};

const DATED_STYLE: PathOptions = { opacity: 0.55, fillOpacity: 0.08 };

const toLatLngs = (line: [number, number][]): LatLngTuple[] => line.map(([lon, lat]) => [lat, lon]);

function signOf(kind: PointKind, pixels: number): DivIcon {
  const points = POINT_SIGNS[kind].join(' ');
  const paint = `fill="${FEATURE_STYLES[kind].color}" stroke="#fff" stroke-width="0.7"`;
  const html = `<svg viewBox="-5 -5 10 10" aria-hidden="true"><polygon points="${points}" ${paint}/></svg>`;
  return divIcon({ html, className: '', iconSize: [pixels, pixels] });
}

/** A sign. One that can be dragged is larger, and a gate that teams can open is paler. */
export function pointLayer(
  { kind, geometry, passable }: AreaFeature,
  options: MarkerOptions,
): Marker {
  const icon = signOf(isPointKind(kind) ? kind : 'carPark', options.draggable ? 34 : 22);
  return marker(toLatLngs(linesOf(geometry)[0]!)[0]!, {
    icon,
    keyboard: false,
    opacity: passable ? 0.5 : 1,
    ...options,
  });
}

/** A line or an area. One that is closed only between dates is paler. */
export function shapeLayer(feature: AreaFeature, options: PathOptions = {}): Polyline<Geometry> {
  const { kind, geometry, roadClass, closed } = feature;
  const variety = varietyOf(feature);
  const own = {
    ...(roadClass && ROAD_STYLES[roadClass]),
    ...(variety && VARIETY_STYLES[variety]),
    ...(closed && DATED_STYLE),
  };
  const style = { ...FEATURE_STYLES[kind], ...own, ...options };
  const lines = linesOf(geometry).map(toLatLngs);
  return geometry.type === 'Polygon' ? polygon(lines, style) : polyline(lines[0]!, style);
}

export function featureLayer(feature: AreaFeature, options: PathOptions): Layer {
  if (feature.geometry.type !== 'Point') return shapeLayer(feature, options);
  const { interactive } = options;
  return pointLayer(feature, interactive ? {} : { interactive, pane: 'ground' });
}
