import { gpx, kml } from '@tmcw/togeojson';
import { Refusal } from '../../../src-shared/message.ts';
import { LON_LAT } from '../crs/system.ts';
import type { InputFile } from '../input-file.ts';
import { readXml } from '../xml.ts';
import type { VectorLayer } from './layer.ts';

export async function readKmlOrGpx(file: InputFile, encoding?: string): Promise<VectorLayer[]> {
  const { document, warnings } = await readXml(file, encoding);
  const root = document.documentElement?.localName ?? '';
  if (root === 'gpx') return [{ features: gpx(document).features, system: LON_LAT, warnings }];
  if (!['kml', 'Document', 'Folder'].includes(root)) {
    throw new Refusal('vector.unknownFormat', { file: file.name });
  }
  // The outline of a picture laid over the ground is no feature of the ground.
  const features = kml(document).features.filter(
    ({ properties }) => properties?.['@geometry-type'] !== 'groundoverlay',
  );
  return [{ features, system: LON_LAT, warnings }];
}
