import { describe, expect, it } from 'vitest';
import { writeGpx } from '../../src-main/formats/devices/gpx.ts';
import { writeKml } from '../../src-main/formats/devices/kml.ts';
import { writeStopsCsv } from '../../src-main/formats/devices/stops-csv.ts';
import { packingList, packingsOf } from '../../src-main/sheets/packing.ts';
import { formatPosition, sheetGrid } from '../../src-main/sheets/positions.ts';
import { routeSheets, sheetsFor } from '../../src-main/sheets/route-sheets.ts';
import { planExtent } from '../../src-shared/planning/plan-words.ts';
import type { Plan } from '../../src-shared/planning/plan.ts';
import { rowsOf } from '../records/field.ts';
import { english } from '../support/refusal.ts';
import { BASE, madeUpPlan, type MadeUpStop, near } from './made-up-plan.ts';
import { readPdf } from './read-pdf.ts';

const HUT: MadeUpStop = { ...near(3_000, 0), siteId: 90, site: 'Cedar', task: 'hut' };
const OAK = { ...near(1_500, 900), siteId: 91, site: 'Oak' };
const TENT: MadeUpStop = { ...near(4_000, 2_000), siteId: 92, site: 'Pass', task: 'tent' };

const sourceOf = (plan: Plan) => ({
  projectTitle: 'Survey',
  timeZone: 'America/New_York',
  plan,
  days: plan.days,
  wording: english,
});

/** Out to a hut by way of three tasks at Oak, on to a tent, and home with no task. */
function trek(): Plan {
  const plan = madeUpPlan([
    [
      { ...OAK, task: 'place' },
      { ...OAK, task: 'place', device: 'Recorder', waitSeconds: 300 },
      { ...OAK, ownKind: 'Bait <fish>', restSeconds: 1_800 },
      HUT,
    ],
    [HUT, { ...TENT, task: 'check' }, TENT],
    [TENT],
  ]);
  plan.days = plan.days.map((day, index) => ({ ...day, team: 1, day: index + 1 }));
  plan.days[0]!.stops[0]!.deviceLoads = { Recorder: 1 };
  plan.round.devices = [{ name: 'Recorder', carry: 4, spares: 1 }];
  plan.round.siteTimes = [{ siteId: OAK.siteId, minutes: null, opens: '08:50', closes: '12:00' }];
  return plan;
}

async function pagesOf(plan: Plan) {
  const { bytes, missingCharacters } = await routeSheets(
    {
      ...sourceOf(plan),
      scenery: { features: [], credits: [] },
      camerasAt: new Map(),
      settings: { paper: 'a4', positionFormat: 'utm', contacts: '' },
    },
    sheetsFor(plan, plan.days),
  );
  expect(missingCharacters).toEqual([]);
  return readPdf(bytes);
}

const textOf = async (plan: Plan) => (await pagesOf(plan)).map(({ text }) => text).join(' ');

describe('a trek', () => {
  it('opens with its nights and its packing, and aims each day at its bed', async () => {
    const pages = await pagesOf(trek());
    for (const words of [
      'Team 1 · Trek, days 1–3',
      'Nights away: 2',
      'Cedar (hut)',
      'Pass (tent)',
      '2 cameras',
      '2 empty cards',
      'Recorder ×1',
      'Bait <fish>: supplies for 1 site',
      'food for 2 nights',
      '☐ tent',
    ]) {
      expect(pages[0]!.text).toContain(words);
    }
    const days = pages
      .slice(1)
      .map(({ text }) => text)
      .join(' ');
    for (const words of [
      'Go straight to the hut by',
      'be at the camp by 20:00',
      'open 08:50–12:00 · wait 5 min',
      'rest 30 min',
      'Device ID',
      'A day of travel',
      'Set out by',
    ]) {
      expect(days).toContain(words);
    }
    expect(days).not.toContain('Turn back');
  });

  it('has its overview with its first day or several, but not with one later day', () => {
    const plan = trek();
    const count = (...days: number[]) =>
      sheetsFor(
        plan,
        days.map((day) => plan.days[day - 1]!),
      ).length;
    expect([count(1), count(2), count(2, 3), count(1, 2, 3)]).toEqual([2, 1, 3, 4]);
  });

  it('packs again at each station that it calls at', () => {
    const { days } = madeUpPlan([
      [{ ...OAK }, { ...BASE, task: 'base' }, { ...TENT, task: 'place', cameras: 2 }, HUT],
      [HUT, { ...OAK }],
    ]);
    expect(packingsOf(days).map((packing) => packingList(packing, english).slice(1))).toEqual([
      ['1 empty card', '1 set of batteries'],
      ['3 empty cards', '3 sets of batteries', 'food for 1 night'],
    ]);
  });

  it('has one waypoint and one pin for a site, with all its tasks, and a row for each night', () => {
    const source = sourceOf(trek());
    const waypoints = writeGpx(source).text.match(/<wpt.*?<\/wpt>/gs)!;
    expect(waypoints.map((text) => /<sym>(.*)<\/sym>/.exec(text)![1])).toEqual([
      'Residence',
      'Flag, Green',
      'Lodging',
      'Campground',
    ]);
    expect(waypoints[1]).toMatch(
      /1\. Place.*go straight on to Cedar by.*2\. Place: Recorder.*3\. Bait &lt;fish&gt;.*rest 30 min/s,
    );
    expect(writeKml(source).match(/<name>Oak</g)).toHaveLength(1);
    const rows = rowsOf(writeStopsCsv(source, new Map()).slice(1));
    expect(rows.map(({ day, task }) => `${day} ${task}`)).toEqual([
      '1 place',
      '1 place',
      '1 Bait <fish>',
      '1 hut',
      '2 check',
      '2 tent',
      '3 base',
    ]);
  });
});

it('lands a boat, and does not park it', async () => {
  const landing: MadeUpStop = { ...near(2_000, 0), site: 'Oak', task: 'park' };
  const plan = madeUpPlan([[{ ...landing, isDriven: true }, { ...OAK }, landing]]);
  for (const { leg } of plan.days[0]!.stops)
    if (leg?.mode === 'drive') leg.travelBy = { id: 'boat', name: '' };
  const texts = [await textOf(plan), writeGpx(sourceOf(plan)).text];
  expect(texts).toEqual([
    expect.stringMatching(/by boat.*Landing near Oak/),
    expect.stringContaining('<name>L Oak<'),
  ]);
  expect(texts.join()).not.toMatch(/vehicle|Parking/i);
  expect(planExtent(plan, english).join()).toMatch(/of climb,[\d.]+ km ridden/);
});

describe('a sheet does not contradict itself', () => {
  function endingAt(clock: number): Plan {
    const plan = madeUpPlan([[{ ...OAK }]]);
    plan.days[0]!.startClock = clock - plan.days[0]!.seconds;
    return plan;
  }

  it.each([
    [77_400, 'ends in the dark: at 21:30, 1 h 00 min after sunset (20:30)'],
    [73_200, 'ends at 20:20, only 10 min before sunset'],
  ])('on a day that ends late, at %i s', async (clock, warning) => {
    const plan = endingAt(clock);
    for (const text of [await textOf(plan), writeGpx(sourceOf(plan)).text]) {
      expect(text).toContain(warning);
      expect(text).not.toMatch(/turn back by \d|↩ \d|be at the base by/i);
    }
  });

  it('by rounding a limit down and an arrival up', async () => {
    const plan = endingAt(71_980);
    plan.days[0]!.backByClock = 71_990;
    expect(await textOf(plan)).toMatch(/Expected back 20:00.*be at the base by 20:00/);
  });

  it('on the edge of a UTM zone', async () => {
    const text = await textOf(
      madeUpPlan([[near(26_000, 0), near(27_000, 500), near(27_000, -500)]]),
    );
    expect(text).toMatch(/Grid: UTM zone 17S.*a GPS would show in 16S/);
    expect(new Set(text.match(/\b\d\dS(?= \d{6} )/g))).toEqual(new Set(['17S']));
  });

  it('where a zone cannot be carried on', () => {
    const [west, east, south] = [
      { lon: 29.99, lat: 0.01 },
      { lon: 30.01, lat: 0.01 },
      { lon: 29.99, lat: -0.01 },
    ];
    expect(
      [sheetGrid([west, east], 'mgrs'), sheetGrid([west, south], 'utm')].map(
        ({ format }) => format,
      ),
    ).toEqual(['degrees-minutes', 'degrees-minutes']);
    const { zone } = sheetGrid([west, east], 'utm');
    expect([west, east].map((place) => formatPosition(place, 'utm', zone))).toEqual([
      '35N 832864 1107',
      '35N 835093 1107',
    ]);
  });
});
