// Dies in the middle of a change that has already reached the project file.
import { openProject } from '../../src-main/store/open-project.ts';
import { transact } from '../../src-main/store/project.ts';
import { insertSites } from '../../src-main/store/sites.ts';

const project = openProject(process.argv[2]!);
project.db.pragma('cache_size = 1');
project.db.pragma('cache_spill = ON');
transact(project, () => {
  insertSites(
    project,
    Array.from({ length: 2_000 }, (_, index) => ({
      name: `S${index}`,
      lon: 0,
      lat: 0,
      notes: 'x'.repeat(500),
    })),
  );
  process.kill(process.pid, 'SIGKILL');
});
