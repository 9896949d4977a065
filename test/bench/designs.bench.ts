import { join } from 'node:path';
import { drawSavedPicture, pictureState } from '../../src-main/app/designs/saved-picture.ts';
import { importFiles } from '../../src-main/app/import/import-files.ts';
import { saveRound } from '../../src-main/app/planning/current-round.ts';
import { saveSeasonSettings } from '../../src-main/app/season/saved-season.ts';
import { ROOT } from '../../src-main/installation.ts';
import { Random } from '../../src-main/solver/random.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { seasonSettingsSchema } from '../../src-shared/season/season.ts';
import { scratchProject } from '../support/scratch.ts';
import { peakMegabytes, report, timed } from './measure.ts';

const elevation = [join(ROOT, 'resources', 'example', 'elevation.tif')];
const random = new Random(1);
const places = Array.from({ length: 100 }, (_, index) => ({
  name: `S${index}`,
  lon: -84.2 + 0.07 * random.next(),
  lat: 36.53 + 0.06 * random.next(),
}));

for (const [name, teams] of Object.entries({
  'one trip a round': { carry: 25 },
  'two teams, four days of 8 h, carry 4': { teams: [{}, {}], days: 4, dayHours: 8 },
})) {
  // A project each, so that no walking time is known beforehand.
  const project = scratchProject();
  await importFiles(project, { elevation }, quietJob());
  const [base] = insertSites(project, [{ name: 'Camp', lon: -84.165, lat: 36.56 }, ...places]);
  saveRound(project, { baseId: base.id, ...teams });
  saveSeasonSettings(project, seasonSettingsSchema.parse({ cameras: 25, start: '2026-04-06' }));

  const began = performance.now();
  let firstPoint;
  const { seconds } = await timed(() =>
    drawSavedPicture(project, {
      ...quietJob(),
      report({ draft }) {
        if (draft?.points.length) firstPoint ??= (performance.now() - began) / 1000;
      },
    }),
  );
  const { picture, missing } = pictureState(project);
  report(
    `the picture for 100 sites and 25 cameras, ${name}`,
    `${picture.points.length} designs in ${seconds.toFixed(1)} s, the first after ${firstPoint.toFixed(1)} s; ${peakMegabytes()} MB`,
    { text: '60 s', met: seconds < 60 && missing === 0 },
  );
}
