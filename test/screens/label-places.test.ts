import { expect, it } from 'vitest';
import { placeLabels } from '../../src-renderer/map/label-places.ts';

const SIZE = { x: 800, y: 600 };

it('puts a name clear of a large dot', () => {
  const [box] = placeLabels([{ x: 400, y: 300, radius: 13, labelWidth: 60 }], SIZE);
  expect(box.x).toBeGreaterThan(413);
});

it('leaves out a name that would lie under the zoom buttons', () => {
  expect(placeLabels([{ x: 20, y: 40, radius: 4, labelWidth: 60 }], SIZE)).toEqual([undefined]);
});
