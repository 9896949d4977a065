import type { MapSummary } from '../../../src-shared/planning/stability.ts';
import type { FloatingTask } from '../../solver/analysis/stability/floating.ts';
import type { Placement } from '../../solver/analysis/stability/spot-answer.ts';
import type { Verdicts } from '../../solver/analysis/stability/verdicts.ts';
import type { StudyLimits } from './gather-evidence.ts';
import type { Extent } from './map-window.ts';

export interface MapLimits extends StudyLimits {
  mostCells: number;
}

/** A map in the numbers of a week. */
export interface Cells extends Verdicts, Pick<MapSummary, 'keeps'> {
  /** What `slots` point to. Null where the stop is left undone. */
  fits: (Omit<Placement, 'position'> | null)[];
}

/** A way to map, with its terrain searches done. They serve every plan of the round. */
export interface MapMethod extends Extent, Pick<MapSummary, 'isCellByCell'> {
  /** `onDraft` may be told what is known so far, on a coarser extent. */
  cellsFor(
    floating: FloatingTask,
    onDraft?: (extent: Extent, cells: Cells) => void,
  ): Promise<Cells>;
}
