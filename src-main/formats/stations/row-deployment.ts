import { DAY_SECONDS } from '../../../src-shared/calendar.ts';
import type { Columns, DateOrder } from '../../../src-shared/import.ts';
import { type Message, Refusal, say } from '../../../src-shared/message.ts';
import type { ImportEntry } from '../../../src-shared/records.ts';
import { PARTS_JOINER, standInCamera } from '../exchange/camtrapr.ts';
import { splitFailures } from '../exchange/effort-table.ts';
import { readTags } from '../exchange/tags.ts';
import { settleDateOrder } from '../tables/date-order.ts';
import { atTime, type Moment, parseMoment } from '../tables/dates.ts';
import { fold } from '../tables/headers.ts';
import type { SheetRow } from '../tables/sheet.ts';
import { parseTime } from '../tables/times.ts';
import { candidatesOf, cellAt } from './candidates.ts';
import { problemColumns } from './deployment-columns.ts';
import { impliedLastDay } from './last-working-day.ts';
import type { StationSheet } from './open-stations.ts';
import { typedAt } from './own-tables.ts';

/** What a row tells of a deployment, apart from where it was. */
export interface DeploymentFacts {
  start: Moment;
  /** Absent for a camera that is still out. */
  end?: Moment;
  stopped?: Moment;
  failures: { from: Moment; to: Moment }[];
  /** Absent unless the row names one. */
  outcome?: ImportEntry['outcome'];
  /** These are empty where the table has none. */
  id: string;
  camera: string;
  card: string;
}

/** Wildlife Insights' `camera_functioning`, and the outcomes of a record file. */
const STOLEN = /theft|stolen|robad|roubad|volee?$|gestohlen|украд/;
const FAILED = /fail|vandal|damage|memory card|fallo|falha|panne|defekt|отказ|^no$/;

const IN_UTC = /(^|[^a-z])(utc|gmt)[)\]]?$/i;

function outcomeOf(text: string): DeploymentFacts['outcome'] {
  const folded = text && fold(text);
  if (folded === 'done') return 'done';
  if (STOLEN.test(folded)) return 'stolen';
  return FAILED.test(folded) ? 'failed' : undefined;
}

/** For dates that Trapline wrote, which begin with the year. */
function isoMoment(text: string): Moment {
  const moment = parseMoment(text, 'ymd');
  if (!moment) throw new Refusal('row.badDate', { value: text });
  return moment;
}

function listedFailures(cell: string): DeploymentFacts['failures'] {
  const periods = splitFailures(cell);
  if (!periods) throw new Refusal('row.badFailures', { value: cell });
  return periods.map(([from, to]) => ({ from: isoMoment(from), to: isoMoment(to) }));
}

/** A tag serves where the row has no card of its own. */
function labelsOf(
  { own }: StationSheet,
  columns: Columns,
  row: SheetRow,
  taggedCard = '',
): Pick<DeploymentFacts, 'id' | 'camera' | 'card'> {
  const [id, camera] = [cellAt(row, columns.deployment), typedAt(own, row, columns.camera)];
  const card = typedAt(own, row, columns.card) || taggedCard;
  if (own?.format !== 'camtrapr') return { id, camera, card };
  const isUnnamed = camera === standInCamera(row.cells[columns.site ?? -1] ?? '');
  return { id: id.split(PARTS_JOINER)[0]!, camera: isUnnamed ? '' : camera, card };
}

/** Reads rows as deployments, or says why not. It asks if the order of day and month is open. */
export function deploymentReader(
  sheet: StationSheet,
  columns: Columns,
  given: DateOrder | undefined,
): (row: SheetRow, remark: (message: Message) => void) => DeploymentFacts | Message {
  const problems = problemColumns(candidatesOf(sheet));
  const dateColumns = [
    columns.start,
    columns.end,
    columns.stopped,
    ...problems.flatMap(({ from, to }) => [from, to]),
  ];
  const present = dateColumns.filter((index) => index !== undefined);
  const dateCells = sheet.rows.flatMap((row) =>
    present.map((index) => ({ row: row.number, text: cellAt(row, index) })),
  );
  const order = settleDateOrder(sheet.file, dateCells, given);

  const inUtc = sheet.headers.map((header) => IN_UTC.test(header));

  // These formats need a time, so Trapline writes noon where it knows only the date.
  const noonIsDate = sheet.own?.format === 'camtrap-dp' || sheet.own?.format === 'camtrapr';
  const asRecorded = (moment?: Moment): Moment | undefined =>
    noonIsDate && moment?.seconds === DAY_SECONDS / 2 ? { date: moment.date } : moment;

  // A long table has few dates, many times over.
  const texts = new Set(dateCells.map(({ text }) => text));
  const moments = new Map([...texts].map((text) => [text, parseMoment(text, order)]));

  return (row, remark) => {
    function timeAt(dateIndex?: number, timeIndex?: number): Moment | undefined {
      const [dateText, timeText] = [cellAt(row, dateIndex), cellAt(row, timeIndex)];
      if (!dateText) return undefined;
      const moment = moments.get(dateText);
      if (!moment) throw new Refusal('row.badDate', { value: dateText });
      const time = timeText ? parseTime(timeText) : undefined;
      if (timeText && !time) remark(say('row.badTime', { value: timeText }));
      const timed = time && !moment.seconds ? atTime(moment.date, time) : moment;
      const isInUtc = inUtc[dateIndex!] || inUtc[timeIndex ?? -1];
      return isInUtc ? { offsetMinutes: 0, ...timed } : timed;
    }

    function failuresOf(start: Moment, end?: Moment): DeploymentFacts['failures'] {
      return problems.flatMap((problem) => {
        const [from, to] = [timeAt(problem.from), timeAt(problem.to)];
        if (from && to) return [{ from, to }];
        if (!from && !to) return [];
        remark(say('row.openProblem', { value: (from ?? to)!.date }));
        return [{ from: from ?? start, to: to ?? end ?? from! }];
      });
    }

    /** Nobody retrieves a stolen camera, so its row often has no end. */
    function endOfStolen(stopped?: Moment): Moment | undefined {
      remark(stopped ? say('row.stolenEnds', { value: stopped.date }) : say('row.stolenOpen'));
      return stopped;
    }

    try {
      const start = asRecorded(timeAt(columns.start, columns['start-time']));
      const retrieved = asRecorded(timeAt(columns.end, columns['end-time']));
      if (!start) return say('row.noStart');
      const tags = readTags(cellAt(row, columns.tags));
      let stopped = timeAt(columns.stopped) ?? (tags.stopped ? isoMoment(tags.stopped) : undefined);
      const outcome = outcomeOf(cellAt(row, columns.outcome));
      const end = retrieved ?? (outcome === 'stolen' ? endOfStolen(stopped) : undefined);
      const failures = [
        ...failuresOf(start, end),
        ...listedFailures(cellAt(row, columns.failures)),
      ];
      if (end && !stopped && failures.length === 0) {
        const isLoss = outcome === 'failed' || outcome === 'stolen';
        const nights = cellAt(row, columns.nights);
        stopped = impliedLastDay({ start, end, isLoss, nights }, sheet, remark);
      }
      return {
        start,
        end,
        stopped,
        failures,
        outcome,
        ...labelsOf(sheet, columns, row, tags.card),
      };
    } catch (error) {
      if (error instanceof Refusal) return error.reason;
      throw error;
    }
  };
}
