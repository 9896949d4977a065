import { expect, it } from 'vitest';
import { Envelope } from '../../src-main/solver/analysis/stability/envelope.ts';
import {
  flatSlot,
  type InsertionSlot,
  scoreOf,
  viaSeconds,
} from '../../src-main/solver/analysis/stability/slots.ts';
import { Random } from '../../src-main/solver/random.ts';
import { forSeeds } from '../week/fixtures.ts';

const PLACES = 4;

it('skips no spot at which a slot lowers a score or raises a cutoff', () =>
  forSeeds(100, (seed) => {
    const random = new Random(seed);
    const count = 1 + random.below(300);
    // Along a line, with a stretch and some single spots to which there is no way.
    const times = () => {
      const [at, wall] = [random.below(count), random.below(2 * count)];
      return Int32Array.from({ length: count }, (_, spot) =>
        Math.abs(spot - wall) < 30 || random.next() < 0.02
          ? -1
          : 5 * Math.abs(spot - at) + random.below(40),
      );
    };
    const [toSpot, fromSpot] = [0, 1].map(() => Array.from({ length: PLACES }, times));
    const allowedSeconds =
      seed % 3 ? undefined : Float64Array.from({ length: count }, () => random.below(3000));
    const slots = Array.from({ length: 12 }, (): InsertionSlot => {
      const [ownSeconds, otherSeconds] = [random.below(800), random.below(1200)];
      return {
        ...flatSlot(0, otherSeconds, ownSeconds + otherSeconds),
        from: random.below(PLACES),
        to: random.below(PLACES),
        pace: random.pick([1, 1, 0.7]),
        maxLegSeconds: random.pick([Infinity, 600]),
        roomSeconds: random.pick([Infinity, 900]),
        ownSeconds,
      };
    });
    const legsAt = ({ from, to }: InsertionSlot, spot: number) =>
      [toSpot![from]![spot]!, fromSpot![to]![spot]!] as const;

    const spots = { count, toSpot: toSpot!, fromSpot: fromSpot!, allowedSeconds };
    const envelope = new Envelope(spots, slots.slice(5), new Envelope(spots, slots.slice(0, 5)));
    const scores = Array.from({ length: count }, (_, spot) =>
      Math.min(
        ...slots.map((slot) => scoreOf(slot, ...legsAt(slot, spot), allowedSeconds?.[spot])),
      ),
    );
    expect([...envelope.scores]).toEqual(scores);
    for (const slot of slots) {
      const needed = scores.map((score, spot) => score - viaSeconds(slot, ...legsAt(slot, spot)));
      const cutoff = Math.max(...needed.filter((each) => !Number.isNaN(each)));
      expect(envelope.cutoffFor(slot)).toBe(cutoff);
    }
  }));
