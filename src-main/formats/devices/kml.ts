import {
  dayFacts,
  nightOf,
  stopTask,
  undoneReason,
} from '../../../src-shared/planning/plan-words.ts';
import { legsOf, type PlanDay } from '../../../src-shared/planning/plan.ts';
import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { element, escapeMarkup, type XmlElement, xmlText } from '../xml-text.ts';
import { placeKey } from './gps-names.ts';
import {
  dayTitle,
  degreesText,
  type PlanExport,
  planTitle,
  stopDescription,
} from './plan-export.ts';
import { trackLines } from './track-points.ts';

/** Bright on aerial pictures, and apart to the colour-blind. KML spells a colour aabbggrr. */
const COLOURS = ['ff009fe6', 'ffe9b456', 'ff42e4f0', 'ffa779cc', 'ff739e00', 'ff005ed5'];

const coordinates = (points: readonly (readonly number[])[]): XmlElement =>
  element(
    'coordinates',
    points.map(([lon, lat]) => `${degreesText(lon!)},${degreesText(lat!)}`).join(' '),
  );

export function pin(name: string, description: string, { lon, lat }: LonLat): XmlElement {
  return element('Placemark', [
    element('name', name),
    // Google Earth reads a description as HTML, so the user's text is escaped for that as well.
    element('description', escapeMarkup(description).replaceAll('\n', '<br>')),
    element('Point', [coordinates([[lon, lat]])]),
  ]);
}

function dayFolder(source: PlanExport, day: PlanDay, index: number): XmlElement {
  const { plan, wording } = source;
  const night = nightOf(plan, day);
  const name = element('name', dayTitle(source, day));
  const lines = trackLines(legsOf(day), Infinity).map((line) =>
    element('LineString', [element('tessellate', '1'), coordinates(line)]),
  );
  const stroke = [element('color', COLOURS[index % COLOURS.length]!), element('width', '4')];
  const style = element('Style', [element('LineStyle', stroke)]);
  // Pins on one spot would hide each other.
  const calls = day.stops.filter(({ task }) => task !== 'base').map((stop) => ({ day, stop }));
  const pins = [...Map.groupBy(calls, ({ stop }) => placeKey(stop)).values()].map((here) =>
    pin(here[0]!.stop.site, stopDescription(source, ...here), here[0]!.stop),
  );
  const facts = [...dayFacts(day, wording), ...(night ? [wording.tell(night)] : [])].join(', ');
  const route = element('Placemark', [
    name,
    element('description', escapeMarkup(facts)),
    style,
    element('MultiGeometry', lines),
  ]);
  return element('Folder', [name, lines.length > 0 && route, ...pins]);
}

/** KML 2.2: a folder for each team and day, and one for what is left undone. */
export function writeKml(source: PlanExport): string {
  const { plan, days, wording } = source;
  const undone = plan.undone.map((task) => {
    const why = `${stopTask(task, wording)}: ${wording.tell(undoneReason(plan, task))}`;
    return pin(task.site, why, task);
  });
  const bases = days.flatMap(({ stops }) => stops.filter(({ task }) => task === 'base'));
  const stations = new Map([plan.base, ...bases].map((station) => [station.siteId, station]));
  const document = element('Document', [
    element('name', planTitle(source)),
    ...[...stations.values()].map((station) => pin(station.site, wording.t('task.base'), station)),
    ...days.map((day, index) => dayFolder(source, day, index)),
    undone.length > 0 &&
      element('Folder', [element('name', wording.t('sheets.undone')), ...undone]),
  ]);
  return xmlText(element('kml', [document], { xmlns: 'http://www.opengis.net/kml/2.2' }));
}
