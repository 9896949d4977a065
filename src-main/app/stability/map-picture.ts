import type {
  MapView,
  StabilityPicture,
  StabilityViews,
} from '../../../src-shared/api/stability.ts';
import { seriesColour } from '../../../src-shared/palette.ts';
import type { Round } from '../../../src-shared/planning/round.ts';
import { teamName } from '../../../src-shared/planning/team.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { BREAKS, HOLDS, UNKNOWN } from '../../solver/analysis/stability/verdicts.ts';
import { CLEAR, type Colour, colour, paintOverlay } from '../map/overlay.ts';
import type { StabilityMap } from './stability-map.ts';

/** Neighbours in this list differ most. It begins with green, since one blue patch looks like a lake. */
const LEG_COLOURS = [
  '#009e73',
  '#d55e00',
  '#0072b2',
  '#f0e442',
  '#cc79a7',
  '#56b4e9',
  '#e69f00',
  '#332288',
  '#7fc41c',
  '#c2185b',
  '#00c8c8',
  '#8c510a',
  '#9c4dff',
  '#ff6f61',
];
const PALE = 0.35;

type MapLegendEntry = MapView['legend'][number];
const entry = (hex: string, label: Message): MapLegendEntry => ({ colour: hex, label });
const upTo = (minutes: number, hex: string): { seconds: number; entry: MapLegendEntry } => ({
  seconds: 60 * minutes,
  entry: entry(hex, say('stability.upTo', { minutes })),
});

const NOT_KNOWN = entry('#8a8a8a', say('stability.unknown'));
const EXTRA_CLASSES = [
  upTo(2, '#fff3b0'),
  upTo(5, '#fdd15e'),
  upTo(15, '#f59331'),
  upTo(30, '#dc4a2a'),
  upTo(60, '#a31b3c'),
  { seconds: Number.MAX_VALUE, entry: entry('#5c0a42', say('stability.over', { minutes: 60 })) },
  { seconds: Infinity, entry: entry('#202020', say('stability.noPatch')) },
];

function legView({ grid, verdicts, slots, legs, summary }: StabilityMap): MapView {
  const shown = [
    ...new Set(slots.filter((slot, cell) => verdicts[cell] === HOLDS && legs[slot])),
  ].sort((a, b) => a - b);
  const hexes = new Map(
    shown.map((slot, index) => [slot, LEG_COLOURS[index % LEG_COLOURS.length]!]),
  );
  const paints = legs.map((_, slot) => (hexes.has(slot) ? colour(hexes.get(slot)!) : CLEAR));
  const unknown = colour(NOT_KNOWN.colour);
  const overlay = paintOverlay(grid, (cell) => {
    if (verdicts[cell] === UNKNOWN) return unknown;
    return verdicts[cell] === HOLDS ? (paints[slots[cell]!] ?? CLEAR) : CLEAR;
  });
  const named = shown.map((slot) =>
    entry(hexes.get(slot)!, say('stability.leg', { ...legs[slot]! })),
  );
  return {
    name: 'legs',
    overlay,
    legend: [
      entry('transparent', say('stability.breaks')),
      ...(summary.shares.unknown > 0 ? [NOT_KNOWN] : []),
      ...named,
    ],
  };
}

/** Strong where the plan holds. Elsewhere it is pale, since some team would still be the one to go. */
function teamView({ grid, verdicts, slots, legs }: StabilityMap, { teams }: Round): MapView {
  const hexOf = (team: number): string => seriesColour(team - 1);
  const paintsAt = (opacity: number): Colour[] =>
    legs.map((leg) => (leg ? colour(hexOf(leg.team), opacity) : CLEAR));
  const [strong, pale] = [paintsAt(1), paintsAt(PALE)];
  const overlay = paintOverlay(
    grid,
    (cell) => (verdicts[cell] === HOLDS ? strong : pale)[slots[cell]!] ?? CLEAR,
  );
  return {
    name: 'teams',
    overlay,
    legend: teams.map((_, team) => entry(hexOf(team + 1), teamName(teams, team + 1))),
  };
}

function extraView({ grid, verdicts, extraSeconds }: StabilityMap): MapView {
  const classOf = (cell: number): MapLegendEntry | undefined => {
    if (verdicts[cell] === UNKNOWN) return NOT_KNOWN;
    if (verdicts[cell] !== BREAKS) return undefined;
    return EXTRA_CLASSES.find(({ seconds }) => extraSeconds[cell]! <= seconds)!.entry;
  };
  const used = new Set(Array.from(verdicts, (_, cell) => classOf(cell)));
  const entries = [...EXTRA_CLASSES.map((each) => each.entry), NOT_KNOWN].filter((each) =>
    used.has(each),
  );
  const paints = new Map<MapLegendEntry | undefined, Colour>(
    entries.map((each) => [each, colour(each.colour)]),
  );
  return {
    name: 'extra',
    overlay: paintOverlay(grid, (cell) => paints.get(classOf(cell)) ?? CLEAR),
    legend: [entry('transparent', say('stability.noExtra')), ...entries],
  };
}

/** The views that say something about this map. */
export function viewsOf(map: StabilityMap, round: Round): StabilityViews {
  const views = [
    ...(round.teams.length > 1 ? [teamView(map, round)] : []),
    ...(map.summary.keeps === 'order' ? [legView(map)] : []),
    // Where the dose decides, minutes say nothing of which plan is better.
    ...(round.leastExposure ? [] : [extraView(map)]),
  ];
  return { ...map.summary, views };
}

/** With its file. */
export async function pictureOf(map: StabilityMap, round: Round): Promise<StabilityPicture> {
  // The TIFF library is slow to load, and a first draft should not wait for it.
  const { mapFile } = await import('./map-file.ts');
  return { ...viewsOf(map, round), geoTiff: Buffer.from(mapFile(map)).toString('base64') };
}
