import { divIcon, type Map, type Marker, marker } from 'leaflet';
import type { LonLat } from '../../src-shared/terrain/geo.ts';
import type { PlanLeg } from '../../src-shared/planning/plan.ts';
import './plan-badges.css';
import { PALETTE, seriesColour } from './site-look.ts';
import { PANES, plainText, toLatLng } from './use-map.ts';

/** `team` is counted from 1. */
export function teamColour(team: number): string {
  return seriesColour(team - 1);
}

/** The colour of text on a team's colour. */
export function teamInk(team: number): string {
  const dark: string[] = [PALETTE.blue, PALETTE.black];
  return dark.includes(teamColour(team)) ? '#fff' : '#000';
}

/** The name of a pane between the trails and the sites, so that no path covers a site. */
export function planPane(map: Map): string {
  if (!map.getPane('plan')) map.createPane('plan').style.zIndex = String(PANES.ground + 50);
  return 'plan';
}

/** A marker that lets clicks through to the site beneath it. */
export function badge(
  place: LonLat,
  text: string,
  kind: string,
  style: Partial<CSSStyleDeclaration> = {},
): Marker {
  const html = plainText(text, `plan-badge ${kind}`);
  Object.assign(html.style, style);
  html.ariaHidden = 'true';
  const icon = divIcon({ html, className: '', iconSize: [0, 0] });
  return marker(toLatLng(place), { icon, interactive: false, keyboard: false });
}

/** The point at a share of a path's length, and the way it runs there: degrees clockwise from east. */
function pointAlong(path: PlanLeg['path'], share: number): LonLat & { degrees: number } {
  const squeeze = Math.cos((path[0]![1] * Math.PI) / 180);
  const steps = path.slice(1).map(([lon, lat], index) => {
    const [fromLon, fromLat] = path[index]!;
    const [east, north] = [(lon - fromLon) * squeeze, lat - fromLat];
    return { fromLon, fromLat, east, north, length: Math.hypot(east, north) };
  });
  let left = share * steps.reduce((sum, step) => sum + step.length, 0);
  const step = steps.find(({ length }) => (left -= length) < 0) ?? steps.at(-1)!;
  const part = 1 + left / (step.length || 1);
  return {
    lon: step.fromLon + (part * step.east) / squeeze,
    lat: step.fromLat + part * step.north,
    degrees: (Math.atan2(-step.north, step.east) * 180) / Math.PI,
  };
}

/** Short of the middle, so that the arrows of a leg walked out and back do not meet. */
export function arrowOn(path: PlanLeg['path'], team: number): Marker {
  const point = pointAlong(path, 0.42);
  const style = { background: teamColour(team), rotate: `${point.degrees}deg` };
  return badge(point, '', 'arrow', style).setZIndexOffset(-2000);
}
