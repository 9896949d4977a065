import type { Feature, Geometry } from 'geojson';
import type { Message } from '../../../src-shared/message.ts';
import type { CoordinateSystem } from '../crs/system.ts';

/** Features as a file has them, in its own coordinates. */
export interface VectorLayer {
  features: Feature<Geometry | null>[];
  /** Undefined where the file states none. */
  system: CoordinateSystem | undefined;
  warnings?: Message[];
}
