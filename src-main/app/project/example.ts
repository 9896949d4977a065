import { join } from 'node:path';
import { newTask, type TaskKind } from '../../../src-shared/round.ts';
import { readTable } from '../../formats/tables/read-table.ts';
import { ROOT } from '../../installation.ts';
import { transact, withProjectOrNew } from '../../store/project.ts';
import { insertSites } from '../../store/sites.ts';
import { quietJob } from '../../workers/job.ts';
import { prepareAreaImport } from '../area/import-area.ts';
import { saveRound } from '../planning/current-round.ts';
import { siteFinder } from '../sites/site-finder.ts';
import { projectDetails } from './details.ts';

const BASE = 'Field Station';
const TASKS: [TaskKind, string[]][] = [
  ['collect', ['Fern Hollow', 'Pine Top', 'Deer Lick', 'Mink Run', 'Fox Den']],
  ['place', ['Raven Cliff', 'Hickory Spur', 'Turkey Roost', 'Oak Point', 'Owl Rock']],
  ['check', ['Coyote Saddle', 'Maple Bench']],
];

const fileOf = (name: string): string => join(ROOT, 'resources', 'example', name);

/** Real terrain and invented sites, with a round that is ready to plan. */
export async function createExample(path: string): Promise<void> {
  const { rows } = await readTable(fileOf('sites.csv'), {
    name: { headers: ['site'] },
    lon: { headers: ['lon'] },
    lat: { headers: ['lat'] },
    notes: { headers: ['notes'] },
  });
  const sites = rows.map(({ cells }) => ({
    ...cells,
    lon: Number(cells.lon),
    lat: Number(cells.lat),
  }));
  const layers = {
    elevation: [fileOf('elevation.tif')],
    trails: [fileOf('trails.geojson')],
    barriers: [fileOf('rivers.geojson')],
  };
  await withProjectOrNew(path, async (project) => {
    const area = await prepareAreaImport(project, layers, sites, quietJob());
    transact(project, () => {
      area.apply();
      insertSites(project, sites);
      projectDetails.write(project, { title: 'Jacksboro hills (example)', timeZone: null });
      const findSite = siteFinder(project);
      const tasks = TASKS.flatMap(([kind, names]) =>
        names.map((name) => newTask(findSite(name).id, kind)),
      );
      saveRound(project, { baseId: findSite(BASE).id, carry: 3, tasks });
    });
  });
}
