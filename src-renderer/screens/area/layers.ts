import {
  type AreaFeature,
  type AreaLayer,
  type FeatureKind,
  KIND_OF_LAYER,
  RASTER_LAYERS,
  type RasterLayer,
} from '../../../src-shared/terrain/area.ts';
import { RASTER_FILES, VECTOR_FILES } from '../../client/files.ts';

/** What a file's name suggests, the likeliest first. */
const NAME_CLUES: [RegExp, AreaLayer][] = [
  [/no.?fly|nfz|vuelo|бесполет|бесполёт/i, 'noFly'],
  [/hazard|dose|smoke|heat|radia/i, 'hazard'],
  [/cover|nlcd|lulc|cobertura|покров/i, 'landcover'],
  [/\.(tiff?|hgt|asc)\b/i, 'elevation'],
  [/parking|car.?parks?|aparcamiento|стоянк/i, 'carParks'],
  [/landing|embarcadero|причал/i, 'landings'],
  [/\bgates?\b|tranquera|шлагбаум/i, 'gates'],
  [/waterway|navegable/i, 'waterways'],
  [/road|camino|carretera|дорог/i, 'roads'],
  [/closed|closure|restrict|cerrad|закрыт/i, 'closures'],
  [/river|water|lake|fence|barrier|r[ií]os?\b|рек[аи]/i, 'barriers'],
  [/bound|l[ií]mite|границ/i, 'boundary'],
];

/** Most projects have none of these, and are spared their rows. */
export const RARE_LAYERS: readonly AreaLayer[] = [
  'waterways',
  'noFly',
  'hazard',
  'carParks',
  'landings',
  'gates',
];

export function rasterOf(layer: AreaLayer): RasterLayer | undefined {
  return RASTER_LAYERS.find((raster) => raster === layer);
}

export function kindOf(layer: AreaLayer): FeatureKind | undefined {
  return layer === 'elevation' || layer === 'landcover' ? undefined : KIND_OF_LAYER[layer];
}

export function featuresOf(layer: AreaLayer, features: readonly AreaFeature[] = []): AreaFeature[] {
  return features.filter(({ kind }) => kind === kindOf(layer));
}

/** The endings that a file chooser offers for a layer. */
export function endingsFor(layer: AreaLayer): string {
  const legends = layer === 'landcover' && '.csv,.xlsx';
  return [rasterOf(layer) && RASTER_FILES, kindOf(layer) && VECTOR_FILES, legends]
    .filter(Boolean)
    .join();
}

/** Only a first choice, which the user confirms. */
export function likelyLayer(names: readonly string[]): AreaLayer {
  return NAME_CLUES.find(([clue]) => names.some((name) => clue.test(name)))?.[1] ?? 'trails';
}
