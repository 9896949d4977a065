import { expect, it } from 'vitest';
import { readFeatures } from '../../src-main/formats/vectors/read-features.ts';
import { english } from '../support/refusal.ts';
import { scratchFile } from '../support/scratch.ts';

async function read(text: string) {
  const { features, notes } = await readFeatures(scratchFile('map.xml', text));
  return {
    coordinates: features.map(({ geometry }) => 'coordinates' in geometry && geometry.coordinates),
    notes: notes.map(english.tell),
  };
}

it('reads all of a GPX coordinate, and reports a waypoint that has none', async () => {
  const places = [
    'lat="50,25" lon="-10,5"',
    'lat="12°30\' S" lon="70.5W"',
    'lon="1"',
    'lat="5x" lon="1"',
  ];
  expect(await read(`<gpx>${places.map((place) => `<wpt ${place}/>`).join('')}</gpx>`)).toEqual({
    coordinates: [
      [-10.5, 50.25],
      [-70.5, -12.5],
    ],
    notes: [expect.stringContaining('skipped: 3 and 4')],
  });
});

it('reads KML with a prefix on every tag, and spaces after its commas', async () => {
  const { coordinates } = await read(`<?xml version="1.0"?>
    <ns0:kml xmlns:ns0="http://www.opengis.net/kml/2.2"><ns0:Placemark><ns0:LineString>
      <ns0:coordinates>10, 50, 0 -11, -51, 0</ns0:coordinates>
    </ns0:LineString></ns0:Placemark></ns0:kml>`);
  expect(coordinates).toEqual([
    [
      [10, 50],
      [-11, -51],
    ],
  ]);
});

it('does not join positions that only end in a comma', async () => {
  const line = '<LineString><coordinates>10,50, 11,51,</coordinates></LineString>';
  const { coordinates } = await read(`<kml><Placemark>${line}</Placemark></kml>`);
  expect(coordinates.flat(2)).toEqual([10, 50, 11, 51]);
});
