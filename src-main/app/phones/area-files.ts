import { legsOf, type PlanDay } from '../../../src-shared/planning/plan.ts';
import type { Site } from '../../../src-shared/project/site.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { writeGarminMap } from '../../formats/devices/garmin-map.ts';
import { writeMbtiles, writeOsmAndTiles } from '../../formats/devices/tile-databases.ts';
import { dataCredit, placesOn } from '../../sheets/map/map-blocks.ts';
import type { Mark } from '../../sheets/map/marks.ts';
import { areaMap } from '../../sheets/phone/area-map.ts';
import {
  COARSEST_PIXEL_METRES,
  ROUND_MARGIN_METRES,
  tileCover,
} from '../../sheets/phone/tile-ranges.ts';
import type { SheetSource } from '../../sheets/sheet-context.ts';

export interface AreaFiles {
  mbtiles: Uint8Array;
  osmand: Uint8Array;
  garmin: Uint8Array;
  warnings: Message[];
  missingCharacters: string[];
}

/** The days' sites are where the plan has them, so that this map agrees with the others. */
function siteMarks(days: readonly PlanDay[], others: readonly Site[]): Mark[] {
  const stops = days.flatMap((day) => day.stops).filter(({ siteId }) => siteId !== null);
  const planned = new Set(stops.map(({ siteId }) => siteId));
  return [
    ...stops.map(({ task, lon, lat, site }): Mark => {
      return { kind: task === 'start' ? 'sheet' : task, lon, lat, name: site, badge: '' };
    }),
    ...others
      .filter(({ id }) => !planned.has(id))
      .map(({ lon, lat, name }): Mark => ({ kind: 'sheet', lon, lat, name, badge: '' })),
  ];
}

/** The area, with the sites of some days and any others, for each kind of device. */
export async function areaFiles(
  source: SheetSource,
  name: string,
  { days, others }: { days: readonly PlanDay[]; others: readonly Site[] },
  onProgress: (share: number) => void,
): Promise<AreaFiles> {
  const routes = days.flatMap((day) => [...day.stops, ...legsOf(day).flatMap(placesOn)]);
  const cover = tileCover(routes, source.scenery.elevation?.grid);
  const sites = siteMarks(days, others);
  const { tiles, pictures, missingCharacters } = await areaMap(
    { ...source, sites },
    cover,
    onProgress,
  );
  const about = { name, credit: dataCredit(source) };
  const { isCropped, pixelMetres } = cover;
  return {
    mbtiles: writeMbtiles(tiles, cover.bounds, about),
    osmand: writeOsmAndTiles(tiles),
    garmin: writeGarminMap(pictures, about),
    warnings: [
      ...(isCropped
        ? [
            say('phones.cropped', {
              km: ROUND_MARGIN_METRES / 1000,
              distance: { metres: ROUND_MARGIN_METRES },
            }),
          ]
        : []),
      ...(pixelMetres > COARSEST_PIXEL_METRES
        ? [
            say('phones.coarse', {
              metres: Math.ceil(pixelMetres),
              distance: { metres: Math.ceil(pixelMetres) },
            }),
          ]
        : []),
    ],
    missingCharacters,
  };
}
