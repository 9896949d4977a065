import { join } from 'node:path';
import { importFiles } from '../../src-main/app/import/import-files.ts';
import { ROOT } from '../../src-main/installation.ts';
import { Random } from '../../src-main/solver/random.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { scratchProject } from '../support/scratch.ts';

/** Random sites within 6 km by 7 of the example's terrain, around a camp. */
export async function scatteredSites(count: number) {
  const project = scratchProject();
  const elevation = [join(ROOT, 'resources', 'example', 'elevation.tif')];
  await importFiles(project, { elevation }, quietJob());
  const random = new Random(1);
  const places = Array.from({ length: count }, (_, index) => ({
    name: `S${index}`,
    lon: -84.2 + 0.07 * random.next(),
    lat: 36.53 + 0.06 * random.next(),
  }));
  const [base, ...sites] = insertSites(project, [
    { name: 'Camp', lon: -84.165, lat: 36.56 },
    ...places,
  ]);
  return { project, base, sites };
}
