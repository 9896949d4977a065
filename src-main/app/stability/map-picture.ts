import type { MapView, StabilityPicture } from '../../../src-shared/api/stability.ts';
import { type Message, say } from '../../../src-shared/message.ts';
import type { Round } from '../../../src-shared/round.ts';
import { teamName } from '../../../src-shared/team.ts';
import { BREAKS, HOLDS, NO_PLAN, UNKNOWN } from '../../solver/stability/verdicts.ts';
import { CLEAR, type Colour, colour, paintOverlay } from '../map/overlay.ts';
import { mapFile } from './map-file.ts';
import type { StabilityMap } from './stability-map.ts';

/** Okabe and Ito's colours, in the order in which the map gives them to teams. */
const SERIES = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#f0e442',
  '#222222',
];
/** Legs leave out the black, which would hide the relief. */
const LEG_COLOURS = SERIES.length - 1;
const UNKNOWN_COLOUR = '#8a8a8a';
const PALE = 0.35;
const EXTRA_CLASSES = [
  { minutes: 2, hex: '#fff3b0' },
  { minutes: 5, hex: '#fdd15e' },
  { minutes: 15, hex: '#f59331' },
  { minutes: 30, hex: '#dc4a2a' },
  { minutes: 60, hex: '#a31b3c' },
];
const [MOST_EXTRA_COLOUR, NO_PATCH_COLOUR] = ['#5c0a42', '#202020'];

type Legend = MapView['legend'];
const entry = (hex: string, label: Message): Legend[number] => ({ colour: hex, label });

function unknownEntry({ summary }: StabilityMap): Legend {
  return summary.shares.unknown > 0 ? [entry(UNKNOWN_COLOUR, say('stability.unknown'))] : [];
}

function legView(map: StabilityMap): MapView {
  const { grid, verdicts, slots, legs } = map;
  const shown = [
    ...new Set(slots.filter((slot, cell) => verdicts[cell] === HOLDS && legs[slot])),
  ].sort((a, b) => a - b);
  const hexes = new Map(shown.map((slot, index) => [slot, SERIES[index % LEG_COLOURS]!]));
  const paints = legs.map((_, slot) => (hexes.has(slot) ? colour(hexes.get(slot)!) : CLEAR));
  const unknown = colour(UNKNOWN_COLOUR);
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
    legend: [entry('transparent', say('stability.breaks')), ...unknownEntry(map), ...named],
  };
}

/** Strong where the plan holds. Elsewhere it is pale, since some team would still be the one to go. */
function teamView({ grid, verdicts, slots, legs }: StabilityMap, { teams }: Round): MapView {
  const hexOf = (team: number): string => SERIES[(team - 1) % SERIES.length]!;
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

function extraView(map: StabilityMap): MapView {
  const { grid, verdicts, extraSeconds } = map;
  const classes = EXTRA_CLASSES.map(({ minutes, hex }) => ({
    seconds: 60 * minutes,
    paint: colour(hex),
  }));
  const [most, noPatch, unknown] = [
    colour(MOST_EXTRA_COLOUR),
    colour(NO_PATCH_COLOUR),
    colour(UNKNOWN_COLOUR),
  ];
  const overlay = paintOverlay(grid, (cell) => {
    const extra = extraSeconds[cell]!;
    if (verdicts[cell] === HOLDS || verdicts[cell] === NO_PLAN) return CLEAR;
    if (verdicts[cell] !== BREAKS) return unknown;
    return extra === Infinity
      ? noPatch
      : (classes.find(({ seconds }) => extra <= seconds)?.paint ?? most);
  });
  const legend = [
    entry('transparent', say('stability.noExtra')),
    ...EXTRA_CLASSES.map(({ minutes, hex }) => entry(hex, say('stability.upTo', { minutes }))),
    entry(MOST_EXTRA_COLOUR, say('stability.over', { minutes: EXTRA_CLASSES.at(-1)!.minutes })),
    entry(NO_PATCH_COLOUR, say('stability.noPatch')),
    ...unknownEntry(map),
  ];
  return { name: 'extra', overlay, legend };
}

/** The views that say something about this map, and its file. */
export function pictureOf(map: StabilityMap, round: Round): StabilityPicture {
  const views = [
    ...(round.teams.length > 1 ? [teamView(map, round)] : []),
    ...(map.summary.keeps === 'order' ? [legView(map)] : []),
    // Where the dose decides, minutes say nothing of which plan is better.
    ...(round.leastExposure ? [] : [extraView(map)]),
  ];
  return { ...map.summary, views, geoTiff: Buffer.from(mapFile(map)).toString('base64') };
}
