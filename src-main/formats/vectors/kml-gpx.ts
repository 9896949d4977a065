import { gpx, kml } from '@tmcw/togeojson';
import { Refusal } from '../../../src-shared/message.ts';
import { LON_LAT } from '../crs/system.ts';
import { type InputFile, readWhole } from '../input-file.ts';
import { LARGEST_XML_BYTES, parseXml } from '../xml.ts';
import type { VectorLayer } from './layer.ts';

export async function readKmlOrGpx(file: InputFile): Promise<VectorLayer[]> {
  const document = parseXml(await readWhole(file, LARGEST_XML_BYTES), file.name);
  const root = document.documentElement?.localName ?? '';
  if (root === 'gpx') return [{ features: gpx(document).features, system: LON_LAT }];
  if (!['kml', 'Document', 'Folder'].includes(root)) {
    throw new Refusal('vector.unknownFormat', { file: file.name });
  }
  // The outline of a picture laid over the ground is no feature of the ground.
  const features = kml(document).features.filter(
    ({ properties }) => properties?.['@geometry-type'] !== 'groundoverlay',
  );
  return [{ features, system: LON_LAT }];
}
