import {
  flightCautions,
  flightFacts,
  flightName,
} from '../../../src-shared/patrol/patrol-words.ts';
import { cutAtAntimeridian } from '../../../src-shared/terrain/antimeridian.ts';
import { point } from '../devices/gpx.ts';
import { pin } from '../devices/kml.ts';
import { element, escapeMarkup, xmlText } from '../xml-text.ts';
import type { FlightExport } from './mission.ts';

function headingOf({ patrol, flight, number, wording }: FlightExport): {
  name: string;
  about: string;
} {
  const cautions = flightCautions(patrol, number - 1, wording).map(wording.tell);
  const about = [
    `${flightFacts(flight, wording)}.`,
    ...cautions,
    wording.t('patrol.pilotChecks'),
  ].join(' ');
  return { name: wording.tell(flightName(patrol, number - 1)), about };
}

/** KML 2.2, with the path at its altitude above the sea. */
export function writeFlightKml(source: FlightExport): string {
  const { patrol, flight, wording } = source;
  const { name, about } = headingOf(source);
  let altitude = flight.path[0]![2];
  const lines = cutAtAntimeridian(flight.path).map((line) => {
    // The point at which a line is cut has no altitude of its own.
    const positions = line.map(
      ([lon, lat, own]) => `${lon.toFixed(7)},${lat.toFixed(7)},${(altitude = own ?? altitude)}`,
    );
    return element('LineString', [
      element('altitudeMode', 'absolute'),
      element('coordinates', positions.join(' ')),
    ]);
  });
  const document = element('Document', [
    element('name', name),
    element('Placemark', [
      element('name', name),
      element('description', escapeMarkup(about)),
      element('Style', [
        element('LineStyle', [element('color', 'ff009fe6'), element('width', '3')]),
      ]),
      element('MultiGeometry', lines),
    ]),
    pin(patrol.base.site, wording.t('task.base'), patrol.base),
    ...flight.stops.map((stop, index) => pin(stop.site, String(index + 1), stop)),
  ]);
  return xmlText(element('kml', [document], { xmlns: 'http://www.opengis.net/kml/2.2' }));
}

/** GPX 1.1: a waypoint for each site, and the path as a track. */
export function writeFlightGpx(source: FlightExport): string {
  const { patrol, flight } = source;
  const { name, about } = headingOf(source);
  const sites = [patrol.base, ...flight.stops].map(({ site, lon, lat }) =>
    point('wpt', [lon, lat, null], [element('name', site)]),
  );
  const track = element('trk', [
    element('name', name),
    element('desc', about),
    element(
      'trkseg',
      flight.path.map((position) => point('trkpt', position)),
    ),
  ]);
  const attributes = {
    xmlns: 'http://www.topografix.com/GPX/1/1',
    version: '1.1',
    creator: 'Trapline',
  };
  return xmlText(element('gpx', [...sites, track], attributes));
}
