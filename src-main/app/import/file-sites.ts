import { distanceMetres, type LonLat } from '../../../src-shared/geo.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import type { StationRow } from '../../formats/stations/read-stations.ts';
import { SAME_SPOT_METRES } from '../../survey/conflicts.ts';
import { nameKey } from '../sites/site-finder.ts';

/** A site as one file has it, from all the rows that name it. */
export interface FileSite extends LonLat {
  name: string;
  notes: string;
  /** The first row that gives this position. */
  row: number;
}

type PlacedRow = StationRow & { position: LonLat };

/** Of equally common positions, the first in the file. */
function commonest(rows: PlacedRow[]): PlacedRow {
  const byPlace = Map.groupBy(rows, ({ position }) => `${position.lon} ${position.lat}`);
  return [...byPlace.values()].reduce((most, some) =>
    some.length > most.length ? some : most,
  )[0]!;
}

function disagreement(file: string, site: FileSite, rows: PlacedRow[]): Message[] {
  const metresOff = ({ position }: PlacedRow): number => distanceMetres(position, site);
  const apart = rows.filter((row) => metresOff(row) > SAME_SPOT_METRES);
  if (apart.length === 0) return [];
  const metres = Math.round(apart.reduce((most, row) => Math.max(most, metresOff(row)), 0));
  const others = apart.map(({ number }) => String(number));
  return [say('import.severalPositions', { file, site: site.name, row: site.row, others, metres })];
}

/** The sites to which the rows give a position. Each takes its commonest. */
export function sitesOfRows(
  file: string,
  rows: readonly StationRow[],
): { sites: FileSite[]; warnings: Message[] } {
  const placed = rows.filter((row): row is PlacedRow => row.position !== undefined);
  const sites: FileSite[] = [];
  const warnings: Message[] = [];
  for (const own of Map.groupBy(placed, ({ site }) => nameKey(site)).values()) {
    const { position, number } = commonest(own);
    // The remarks of a deployment are its own, and no directions to the site.
    const notes = own.find((row) => row.notes && !row.deployment)?.notes ?? '';
    const site = { name: own[0]!.site, ...position, notes, row: number };
    sites.push(site);
    warnings.push(...disagreement(file, site, own));
  }
  return { sites, warnings };
}
