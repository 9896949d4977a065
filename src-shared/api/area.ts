import { z } from 'zod';
import {
  AREA_LAYERS,
  type AreaEdit,
  areaEditSchema,
  type AreaFeature,
  HEIGHT_UNITS,
  type RasterLayer,
} from '../terrain/area.ts';
import type { CrossingCause } from '../terrain/cautions.ts';
import { type Addresses, type Download, downloadRequestSchema } from '../terrain/download.ts';
import type { LonLat } from '../terrain/geo.ts';
import type { Overlay } from '../terrain/map.ts';
import { LEGENDS } from '../terrain/walking.ts';
import type { Message } from '../text/message.ts';
import { command, commandJob, query, queryJob, uploadSchema } from './endpoint.ts';

export interface RasterSummary {
  /** Files or services. */
  sources: string[];
  cellMetres: number;
  lowest: number;
  highest: number;
  /** Of land cover. */
  classCount: number;
}

export interface AreaSummary {
  revision: string;
  rasters: Partial<Record<RasterLayer, RasterSummary>>;
  /** The names of those that have no height, if there is elevation. */
  sitesOffTerrain: string[];
  credits: string[];
  addresses: Addresses;
  /** What "Get terrain" fetches unless told otherwise. */
  downloads: Download[];
}

export const layerImportSchema = z.object({
  layer: z.enum(AREA_LAYERS),
  /** With their side files, such as .prj, and for land cover perhaps a legend table. */
  uploads: z.array(uploadSchema).min(1),
  replace: z.boolean().default(false),
  crs: z.string().max(10_000).optional(),
  heightUnit: z.enum(HEIGHT_UNITS).optional(),
  legend: z.enum(LEGENDS).optional(),
  /** Asks again if the file looks like that of another layer. Without it, that is only a warning. */
  checksLayer: z.boolean().optional(),
});
export type LayerImport = z.infer<typeof layerImportSchema>;

/** What the files leave open. Nothing has been changed. */
export interface ImportQuestion {
  about: 'crs' | 'heightUnit' | 'legend' | 'layer';
  text: Message;
}

export interface ImportDone {
  warnings: Message[];
  /** Null if no layer has changed. */
  undo: AreaEdit | null;
}

export interface LayerPicture {
  overlay: Overlay;
  legend: { colour: string; label: Message }[];
}

/** A place where a way meets an obstacle with no bridge or gate, or has a ford. */
export interface WayCrossing {
  cause: CrossingCause;
  at: LonLat;
  /** A short line across the way, along which a closure would stop it. */
  across: [LonLat, LonLat];
  /** The point that marks a ford or a ferry, or else the way. */
  featureId: number;
  wayName: string;
  /** Of the obstacle. */
  name: string;
}

export const areaApi = {
  summary: query<AreaSummary>()('area/summary', z.object({})),
  features: query<AreaFeature[]>()('area/features', z.object({})),
  /** None without elevation. */
  crossings: queryJob<WayCrossing[]>()('area/crossings', z.object({})),
  /** Answers with the edit that reverses it. */
  edit: command<AreaEdit>()('area/edit', areaEditSchema),
  importLayer: commandJob<ImportQuestion | ImportDone>()('area/importLayer', layerImportSchema),
  getTerrain: commandJob<{ warnings: Message[] }>()('area/getTerrain', downloadRequestSchema),
  /** Null without elevation, or without the layer. */
  picture: queryJob<LayerPicture | null>()(
    'area/picture',
    z.object({ layer: z.enum(['landcover', 'hazard']) }),
  ),
};
