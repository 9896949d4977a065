import type { FeatureKind, Shape } from '../../../src-shared/terrain/area.ts';

export interface Tool {
  name: Exclude<FeatureKind, 'barrier' | 'bridge' | 'ferry' | 'hut'> | 'washout' | 'river' | 'lake';
  kind: FeatureKind;
  type: Shape['type'];
}

/** A ford is a short trail across a barrier, and a washed-out bridge a short closure across a trail. */
export const TOOLS: readonly Tool[] = [
  { name: 'trail', kind: 'trail', type: 'LineString' },
  { name: 'road', kind: 'road', type: 'LineString' },
  { name: 'ford', kind: 'trail', type: 'LineString' },
  { name: 'washout', kind: 'closure', type: 'LineString' },
  { name: 'closure', kind: 'closure', type: 'Polygon' },
  { name: 'river', kind: 'barrier', type: 'LineString' },
  { name: 'waterway', kind: 'waterway', type: 'LineString' },
  { name: 'lake', kind: 'barrier', type: 'Polygon' },
  { name: 'hazard', kind: 'hazard', type: 'Polygon' },
  { name: 'boundary', kind: 'boundary', type: 'Polygon' },
  { name: 'noFly', kind: 'noFly', type: 'Polygon' },
  { name: 'carPark', kind: 'carPark', type: 'Point' },
  { name: 'landing', kind: 'landing', type: 'Point' },
  { name: 'gate', kind: 'gate', type: 'Point' },
];

/** These are done after two clicks. */
export function isCrossing(tool: Tool): tool is Tool & { name: 'ford' | 'washout' } {
  return tool.name === 'ford' || tool.name === 'washout';
}

/** What a feature of each shape can be made into. */
export const KINDS_FOR: Record<Shape['type'], FeatureKind[]> = {
  Point: ['carPark', 'landing', 'gate', 'ford', 'bridge', 'ferry', 'hut'],
  LineString: ['trail', 'road', 'waterway', 'barrier', 'closure', 'boundary'],
  Polygon: ['barrier', 'waterway', 'closure', 'hazard', 'boundary', 'noFly'],
};
