import { expect, it } from 'vitest';
import { insertSites } from '../../src-main/store/sites.ts';
import { walkingSettings } from '../../src-main/store/terrain-settings.ts';
import { accessibilityFaults, openApp } from '../support/browser.ts';
import { press } from '../support/gestures.ts';
import { at, GRASS, projectOn } from '../walking/fixtures.ts';

const REEDS = 7;

it('shows the ground and the times, and follows a change of factor and its undoing', async () => {
  const project = projectOn({ cover: (_, column) => (column === 20 ? REEDS : GRASS) });
  insertSites(project, [
    { name: 'Camp', ...at([100, 600]) },
    { name: 'Heron', ...at([1100, 600]) },
  ]);
  await using app = await openApp(project.path, 'area');
  const { page } = app;
  await page.getByRole('tab', { name: 'Walking' }).click();
  await page.getByRole('region', { name: 'Time to walk 1 km' }).waitFor();
  await page.getByText('Every site can be reached on foot.').waitFor();
  await page.getByText('1 code has no factor yet.').waitFor();

  await page.getByLabel('Show on the map').selectOption('Time from a site');
  await page.getByRole('region', { name: 'Walk from Camp' }).waitFor();

  await page.getByRole('checkbox', { name: `No way through, code ${REEDS}` }).press('Space');
  await page.getByRole('button', { name: /no way between "Heron" and "Camp"/ }).waitFor();
  expect(walkingSettings.read(project).factors).toContainEqual({
    code: REEDS,
    factor: null,
    label: '',
  });
  expect(await accessibilityFaults(page)).toEqual([]);

  await press(page, /^Undo/);
  await page.getByText('Every site can be reached on foot.').waitFor();
});
