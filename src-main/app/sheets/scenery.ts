import type { Scenery } from '../../sheets/sheet-context.ts';
import { listFeatures } from '../../store/area-features.ts';
import type { Project } from '../../store/project.ts';
import { areaCredits, loadElevation } from '../area/load-area.ts';

export function loadScenery(project: Project): Scenery {
  const elevation = loadElevation(project);
  return { elevation, features: listFeatures(project), credits: areaCredits(project) };
}
