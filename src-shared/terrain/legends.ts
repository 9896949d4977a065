import type { MessageKey } from '../messages/index.ts';
import { type Message, say } from '../text/message.ts';
import type { GroundFactor, WalkingSettings } from './walking.ts';

export interface CoverClass {
  code: number;
  name: MessageKey;
  colour: string;
  /** Multiplies the time on a path. Null is impassable. */
  factor: number | null;
}

/** Kinds of ground, with time factors from the manual of the R package movecost. */
const GROUND = {
  forest: { colour: '#2e7d43', factor: 2 },
  shrub: { colour: '#b9a24a', factor: 2 },
  grass: { colour: '#d9e07c', factor: 1.25 },
  crops: { colour: '#d99ad0', factor: 1.67 },
  built: { colour: '#d1533f', factor: 1.25 },
  bare: { colour: '#b3aca3', factor: 1.67 },
  ice: { colour: '#e8f1f7', factor: 2.5 },
  water: { colour: '#3d78c2', factor: null },
  wetland: { colour: '#4fa9ad', factor: 5 },
  swamp: { colour: '#2f8f7b', factor: 5 },
  tundra: { colour: '#e6d7a8', factor: 1.5 },
};

function legend(codes: Record<keyof typeof GROUND, number[]>): CoverClass[] {
  return (Object.keys(GROUND) as (keyof typeof GROUND)[])
    .flatMap((kind) =>
      codes[kind].map((code) => ({ code, name: `cover.${kind}` as const, ...GROUND[kind] })),
    )
    .sort((a, b) => a.code - b.code);
}

export const KNOWN_LEGENDS = {
  worldcover: legend({
    forest: [10],
    shrub: [20],
    grass: [30],
    crops: [40],
    built: [50],
    bare: [60],
    ice: [70],
    water: [80],
    wetland: [90],
    swamp: [95],
    tundra: [100],
  }),
  nlcd: legend({
    water: [11],
    ice: [12],
    built: [21, 22, 23, 24],
    bare: [31],
    forest: [41, 42, 43],
    tundra: [51, 73, 74],
    shrub: [52],
    grass: [71, 72, 81],
    crops: [82],
    swamp: [90],
    wetland: [95],
  }),
};
export type KnownLegend = keyof typeof KNOWN_LEGENDS;

export function coverName(
  { legend, factors }: Pick<WalkingSettings, 'legend' | 'factors'>,
  code: number,
): Message {
  const label = factors.find((each) => each.code === code)?.label;
  const known =
    legend === 'own' ? undefined : KNOWN_LEGENDS[legend].find((each) => each.code === code);
  const name = label || (known && say(known.name));
  return name
    ? say('legend.named', { name, code: String(code) })
    : say('legend.unnamed', { code: String(code) });
}

export function settingsOfLegend(name: KnownLegend): Pick<WalkingSettings, 'legend' | 'factors'> {
  const factors = KNOWN_LEGENDS[name].map(({ code, factor }) => ({ code, factor, label: '' }));
  return { legend: name, factors };
}

/** Those that the user typed or imported: no known legend gives that code that factor. */
export function ownFactors({ factors }: Pick<WalkingSettings, 'factors'>): GroundFactor[] {
  const known = Object.values(KNOWN_LEGENDS).flat();
  return factors.filter(
    ({ code, factor }) => !known.some((each) => each.code === code && each.factor === factor),
  );
}

/** `entries` take the place of those with their codes. */
export function withFactors(factors: GroundFactor[], entries: GroundFactor[]): GroundFactor[] {
  const byCode = new Map([...factors, ...entries].map((entry) => [entry.code, entry]));
  return [...byCode.values()].sort((a, b) => a.code - b.code);
}
