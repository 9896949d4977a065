import { type AreaFeature, GATE_REACH_METRES } from '../../../src-shared/terrain/area.ts';
import { isWalked } from '../../../src-shared/terrain/grades.ts';
import { metresTo, type SegmentIndex } from './geometry.ts';
import { indexOf, type LaidFeature, OPENING_METRES } from './laid-feature.ts';
import type { LaidFeatures } from './land.ts';
import type { TrailEdge } from './trails.ts';

/** OpenStreetMap has a gate on its own way, so a stile beside a road does not bar the road. */
const MAPPED_GATE_REACH_METRES = 1;

export const stopsWalkers = (gate: AreaFeature): boolean => gate.kind === 'gate' && !isWalked(gate);

/** The edges at each gate, and those by which its way goes on through a fence or over a river. */
export function barredBy(
  gates: readonly LaidFeature[],
  land: LaidFeatures,
  edges: SegmentIndex<TrailEdge>,
): Set<TrailEdge> {
  const ways = indexOf(gates.length > 0 ? land.ways : []);
  const barred = gates.flatMap(({ feature, rings }) =>
    rings.flat().flatMap((gate) => {
      const reach = feature.mapped?.id ? MAPPED_GATE_REACH_METRES : GATE_REACH_METRES;
      const near = [...ways.within(reach, gate), ...edges.within(reach, gate)];
      if (near.length === 0) return [];
      const own = edges.within(Math.min(...near.map((way) => metresTo(way, gate))) + 1, gate);
      const beyond = edges
        .within(OPENING_METRES, gate)
        .filter(({ isBridge, line }) => isBridge && own.some((edge) => edge.line === line));
      return [...own, ...beyond];
    }),
  );
  return new Set(barred);
}
