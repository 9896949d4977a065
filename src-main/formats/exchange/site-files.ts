import type { FeatureCollection } from 'geojson';
import { create } from 'xmlbuilder2';
import type { SiteFormat } from '../../../src-shared/export.ts';
import type { NewSite } from '../../../src-shared/site.ts';
import { writeCsv } from '../tables/write-csv.ts';

export interface ExportedSite extends NewSite {
  heightMetres: number | null;
}

function csv(sites: readonly ExportedSite[]): string {
  const rows = sites.map(({ name, lon, lat, heightMetres }) => [name, lon, lat, heightMetres]);
  return writeCsv(['site', 'lon', 'lat', 'elevation_m'], rows);
}

function gpx(sites: readonly ExportedSite[]): string {
  const root = create({ version: '1.0', encoding: 'UTF-8', invalidCharReplacement: '' }).ele(
    'http://www.topografix.com/GPX/1/1',
    'gpx',
    { version: '1.1', creator: 'Trapline' },
  );
  // xmlbuilder2 takes "&amp;" in a text for an entity, and would leave it as it is.
  const literal = (text: string): string => text.replaceAll('&', '&amp;');
  for (const { name, lon, lat, heightMetres, notes } of sites) {
    const waypoint = root.ele('wpt', { lat: lat.toFixed(7), lon: lon.toFixed(7) });
    if (heightMetres !== null) waypoint.ele('ele').txt(String(heightMetres));
    waypoint.ele('name').txt(literal(name));
    if (notes) waypoint.ele('desc').txt(literal(notes));
  }
  return `${root.end({ prettyPrint: true })}\n`;
}

function geojson(sites: readonly ExportedSite[]): string {
  const collection: FeatureCollection = {
    type: 'FeatureCollection',
    features: sites.map(({ name, lon, lat, heightMetres, notes }) => ({
      type: 'Feature',
      properties: { site: name, elevation_m: heightMetres, notes },
      geometry: { type: 'Point', coordinates: [lon, lat] },
    })),
  };
  return `${JSON.stringify(collection)}\n`;
}

export const SITE_WRITERS: Record<SiteFormat, (sites: readonly ExportedSite[]) => string> = {
  csv,
  gpx,
  geojson,
};
