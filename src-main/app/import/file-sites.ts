import type { OwnFields } from '../../../src-shared/project/own-fields.ts';
import type { ImportKind } from '../../../src-shared/records/import.ts';
import { distanceMetres, type LonLat } from '../../../src-shared/terrain/geo.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import type { StationRow } from '../../formats/stations/read-stations.ts';
import { SAME_SPOT_METRES } from '../../survey/conflicts.ts';
import { nameKey } from '../sites/site-finder.ts';

/** A site as one file has it, from all the rows that name it. */
export interface FileSite extends LonLat {
  name: string;
  notes: string;
  fields?: OwnFields;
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
  return [
    say('import.severalPositions', {
      file,
      site: site.name,
      row: site.row,
      others,
      metres,
      distance: { metres },
    }),
  ];
}

const MOST_VALUES = 20;

/** Where the rows of a site differ, its field lists their values. */
function fieldsOf(rows: readonly StationRow[]): Pick<FileSite, 'fields'> {
  const values = new Map<string, Set<string>>();
  for (const { fields = {} } of rows) {
    for (const [header, text] of Object.entries(fields)) {
      const known = values.get(header) ?? new Set();
      values.set(header, known.add(known.size < MOST_VALUES || known.has(text) ? text : '…'));
    }
  }
  const entries = [...values].map(([header, texts]) => [header, [...texts].join(' | ')] as const);
  return entries.length > 0 ? { fields: Object.fromEntries(entries) } : {};
}

/** The sites that have a position in some row. Each takes its most frequent position. */
export function sitesOfRows(
  file: string,
  rows: readonly StationRow[],
  kind: ImportKind,
): { sites: FileSite[]; warnings: Message[] } {
  const placed = rows.filter((row): row is PlacedRow => row.position !== undefined);
  const sites: FileSite[] = [];
  const warnings: Message[] = [];
  for (const own of Map.groupBy(placed, ({ site }) => nameKey(site)).values()) {
    const { position, number } = commonest(own);
    const notes = own.find(({ access }) => access)?.access ?? '';
    // The other columns of a table of deployments stay with those.
    const fields = kind === 'sites' && fieldsOf(own);
    const site = { name: own[0]!.site, ...position, notes, ...fields, row: number };
    sites.push(site);
    warnings.push(...disagreement(file, site, own));
  }
  return { sites, warnings };
}
