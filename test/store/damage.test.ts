import { expect, it } from 'vitest';
import { loadRelief } from '../../src-main/app/map/relief.ts';
import { projectDetails } from '../../src-main/app/project/details.ts';
import { listFeatures } from '../../src-main/store/area-features.ts';
import { findPlan } from '../../src-main/store/plans.ts';
import { flatSeason } from '../season/flat-season.ts';
import { refusalOf } from '../support/refusal.ts';

it.each([
  ['UPDATE area_feature SET geometry = substr(geometry, 9)', listFeatures],
  ["UPDATE area_feature SET geometry = replace(geometry, '0.012', 'null')", listFeatures],
  [`REPLACE INTO setting VALUES ('project', '{"title":7}')`, projectDetails.read],
  [
    `INSERT INTO plan (made_at, by_hand, task_count, travel_seconds, json_gzip)
     VALUES ('2026-05-04T08:00:00Z', 0, 0, 0, x'1f8b00')`,
    (project) => findPlan(project, 1),
  ],
])('reports saved text that is spoilt as damage: %s', async (spoil, read) => {
  const project = await flatSeason(1);
  project.db.exec(spoil);
  expect(await refusalOf(() => read(project))).toMatch(/damaged.*backups/);
});

it('does not take heights that could not be read for no heights', async () => {
  const project = await flatSeason(1);
  project.db.exec('BEGIN; DELETE FROM area_raster_chunk');
  expect(await refusalOf(() => loadRelief(project))).toMatch(/damaged/);
  project.db.exec('ROLLBACK');
  expect(loadRelief(project).highest).toBe(100);
});
