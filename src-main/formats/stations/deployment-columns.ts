import { type Columns, DATE_ORDERS } from '../../../src-shared/import.ts';
import { FIRST_EFFORT_COLUMNS, splitFailures } from '../exchange/effort-table.ts';
import { readTags } from '../exchange/tags.ts';
import { parseMoment } from '../tables/dates.ts';
import { headerKey, wordsOf } from '../tables/headers.ts';
import { parseTime } from '../tables/times.ts';
import { best, type Candidate, mostly } from './candidates.ts';
import type { Theme } from './vocabulary.ts';

type Side = 'start' | 'end';

/** All that the header of a start or an end is expected to speak of. */
const PLAIN: Theme[] = ['start', 'end', 'date', 'time', 'deployment', 'camera', 'site'];

const isDate = (cell: string): boolean => DATE_ORDERS.some((order) => parseMoment(cell, order));
const holdsDates = (column: Candidate): boolean => column.sample.some(isDate);
const holdsTimes = (column: Candidate): boolean => mostly(column, parseTime) && !holdsDates(column);

function sideOf(column: Candidate): Side | undefined {
  if (column.has('problem', 'stopped')) return undefined;
  if (column.has('end')) return 'end';
  const isDeploymentDate = column.has('deployment', 'point') && column.has('date', 'time');
  return column.has('start') || isDeploymentDate ? 'start' : undefined;
}

function dateColumn(columns: Candidate[], side: Side): Candidate | undefined {
  return best(columns, (column) => {
    if (sideOf(column) !== side || holdsTimes(column)) return 0;
    const isPlain = column.only(...PLAIN);
    const extras = 0.5 * Number(column.has(side)) - 0.25 * Number(column.has('time'));
    if (holdsDates(column)) return (isPlain ? 3 : 2) + extras;
    // Empty or unreadable, it is taken on its header, so that each row is told what is wrong.
    return isPlain && !column.has('time') ? 1 : 0;
  });
}

/** By its header, or as the plain "Time" that stands next to the date. */
function timeColumn(columns: Candidate[], side: Side, date?: Candidate): number | undefined {
  if (!date) return undefined;
  return best(columns, (column) => {
    if (!column.has('time') || !holdsTimes(column)) return 0;
    const isNext = column.index === date.index + 1;
    if (sideOf(column) === side) return isNext || column.only(...PLAIN) ? 2 : 0;
    return Number(isNext && column.only('time', 'way'));
  })?.index;
}

function labelColumn(columns: Candidate[], subject: Theme): number | undefined {
  return best(columns, (column) => {
    if (!column.has(subject) || !column.only(subject, 'id', 'name', 'code', 'serial')) return 0;
    return column.sample.length * (column.has('serial', 'name') ? 1 : 1.1);
  })?.index;
}

/** Columns that say no more than "Date", the one with the earlier dates first. */
function plainDateColumns(columns: Candidate[]): Candidate[] {
  const earliest = ({ sample }: Candidate): string | undefined =>
    sample.flatMap((cell) => parseMoment(cell, 'dmy')?.date ?? []).sort()[0];
  const plain = columns.filter(
    (column) => column.has('date') && column.only('date', 'time', 'way') && holdsDates(column),
  );
  if (!plain.some((column) => column.has('way'))) return plain;
  return plain.sort((a, b) => (earliest(a) ?? '').localeCompare(earliest(b) ?? ''));
}

/** Other tables count nights in their own ways, so only those of an effort file are taken unasked. */
function nightsColumn(columns: Candidate[], headers: readonly string[]): number | undefined {
  const keys = new Set(headers.map(headerKey));
  if (!FIRST_EFFORT_COLUMNS.every((header) => keys.has(header))) return undefined;
  return columns.find(({ header }) => headerKey(header) === 'nights')?.index;
}

/** Where Camtrap DP 1.0 and 0.1, and Wildlife Insights, have room for tags. */
const TAG_HEADERS = ['deploymenttags', 'tags', 'eventdescription'];
const holdsTags = ({ header, sample }: Candidate): boolean =>
  TAG_HEADERS.includes(headerKey(header)) &&
  sample.some((cell) => Object.keys(readTags(cell)).length > 0);

const holdsFailures = ({ header, sample }: Candidate): boolean =>
  headerKey(header) === 'failures' && sample.some(splitFailures);

/** `headers` are those of the whole table, where some of its columns are taken already. */
export function chooseDeploymentColumns(
  columns: Candidate[],
  headers = columns.map(({ header }) => header),
): Columns {
  const plainDates = plainDateColumns(columns);
  const start = dateColumn(columns, 'start') ?? plainDates.shift();
  const end =
    dateColumn(columns, 'end') ??
    plainDates.find((column) => start && (column.has('way') || column.index > start.index));
  const outcome = columns.find(
    (column) => column.has('outcome') && column.only('outcome', 'camera'),
  );
  const stopped = columns.find((column) => column.has('stopped') && holdsDates(column));
  return {
    start: start?.index,
    'start-time': timeColumn(columns, 'start', start),
    end: end?.index,
    'end-time': timeColumn(columns, 'end', end),
    camera: labelColumn(columns, 'camera'),
    card: labelColumn(columns, 'card'),
    outcome: outcome?.index,
    stopped: stopped?.index,
    failures: columns.find(holdsFailures)?.index,
    nights: nightsColumn(columns, headers),
    tags: columns.find(holdsTags)?.index,
    deployment: labelColumn(
      columns.filter((column) => !holdsDates(column)),
      'deployment',
    ),
  };
}

/** The indexes of camtrapR's `ProblemN_from` and `ProblemN_to`, in pairs. */
export function problemColumns(columns: Candidate[]): { from: number; to: number }[] {
  const problems = columns.filter((column) => column.has('problem'));
  const numberOf = ({ header }: Candidate): string => header.replace(/\D/g, '');
  return problems
    .filter((column) => column.has('start'))
    .flatMap((from) => {
      const to = problems.find(
        (column) => column.has('end') && numberOf(column) === numberOf(from),
      );
      return to ? [{ from: from.index, to: to.index }] : [];
    });
}

/** Unread columns for further cameras at a site, told by a number or a letter: `Camera2`, `Camera B`. */
export function otherCameraColumns(columns: Candidate[], taken: Columns): Candidate[] {
  const stemOf = ({ header }: Candidate): string =>
    wordsOf(header)
      .filter((word) => !/^(\d+|\p{L})$/u.test(word))
      .join('');
  const camera = columns[taken.camera ?? -1];
  if (!camera) return [];
  return columns.filter(
    (column) =>
      !Object.values(taken).includes(column.index) &&
      column.sample.length > 0 &&
      (stemOf(column) === stemOf(camera) ||
        (/\d/.test(column.header) && column.has('camera') && column.only('camera', 'id'))),
  );
}
