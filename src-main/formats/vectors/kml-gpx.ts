import { gpx, kml } from '@tmcw/togeojson';
import type { Document } from '@xmldom/xmldom';
import { Refusal } from '../../../src-shared/message.ts';
import { LON_LAT } from '../crs/system.ts';
import type { InputFile } from '../input-file.ts';
import { parseAngle } from '../tables/angles.ts';
import { readXml } from '../xml.ts';
import type { VectorLayer } from './layer.ts';

const GPX_POINTS = ['wpt', 'rtept', 'trkpt'];
const HEMISPHERES = { lat: 'NS', lon: 'EW' };

function degreesIn(text: string, [positive, negative]: string): number | undefined {
  const angle = parseAngle(text);
  if (angle?.hemisphere === negative) return -Math.abs(angle!.degrees);
  return [undefined, positive].includes(angle?.hemisphere) ? angle?.degrees : undefined;
}

/** The library reads a number up to its first odd sign, so `50,2` and `50.2 S` would be misplaced. */
function tidyGpx(document: Document): void {
  for (const tag of GPX_POINTS) {
    for (const point of document.getElementsByTagName(tag)) {
      for (const [axis, hemispheres] of Object.entries(HEMISPHERES)) {
        const text = point.getAttribute(axis) ?? '';
        if (text.trim() && Number.isFinite(Number(text))) continue;
        // A waypoint at infinity is reported as skipped. A line just goes on without the point.
        const nowhere = tag === 'wpt' ? Infinity : NaN;
        point.setAttribute(axis, String(degreesIn(text, hemispheres) ?? nowhere));
      }
    }
  }
}

/** Google Earth lets a space follow a comma, where the library would start the next position. */
function tidyKml(document: Document): void {
  for (const element of [...document.getElementsByTagName('coordinates')]) {
    const text = element.textContent ?? '';
    // A lone number shows it. In `10,50, 11,51` the comma only trails a whole position.
    if (/(^|\s)[\d.+-]+, /.test(text)) element.textContent = text.replace(/, +(?=[\d.+-])/g, ',');
  }
}

export async function readKmlOrGpx(file: InputFile, encoding?: string): Promise<VectorLayer[]> {
  const { document, warnings } = await readXml(file, encoding);
  const root = document.documentElement?.localName ?? '';
  if (root === 'gpx') {
    tidyGpx(document);
    return [{ features: gpx(document).features, system: LON_LAT, warnings }];
  }
  if (!['kml', 'Document', 'Folder'].includes(root)) {
    throw new Refusal('vector.unknownFormat', { file: file.name });
  }
  tidyKml(document);
  // The outline of a picture laid over the ground is no feature of the ground.
  const features = kml(document).features.filter(
    ({ properties }) => properties?.['@geometry-type'] !== 'groundoverlay',
  );
  return [{ features, system: LON_LAT, warnings }];
}
