import type { Scenery } from '../../sheets/sheet-context.ts';
import { listFeatures } from '../../store/area-features.ts';
import type { Project } from '../../store/project.ts';
import { walkingSettings } from '../../store/terrain-settings.ts';
import type { Grid } from '../../terrain/grid.ts';
import { areaCredits, loadElevation, loadLandCover } from '../area/load-area.ts';

function impassableCover(project: Project, grid: Grid): Scenery['isImpassable'] {
  const { factors } = walkingSettings.read(project);
  const codes = new Set(factors.flatMap(({ code, factor }) => (factor === null ? code : [])));
  const cover = codes.size > 0 ? loadLandCover(project, grid) : undefined;
  return cover && ((cell) => codes.has(cover[cell]!));
}

export function loadScenery(project: Project): Scenery {
  const elevation = loadElevation(project);
  return {
    elevation,
    isImpassable: elevation && impassableCover(project, elevation.grid),
    features: listFeatures(project),
    credits: areaCredits(project),
  };
}
