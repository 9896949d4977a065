import { expect, it } from 'vitest';
import { listFeatures } from '../../src-main/store/area-features.ts';
import { insertSites, listSites } from '../../src-main/store/sites.ts';
import { walkingSettings } from '../../src-main/store/terrain-settings.ts';
import { importArea, onPlain, tiffFile } from '../area/fixtures.ts';
import { accessibilityFaults, openApp } from '../support/browser.ts';
import { chooseFile, goTo, press } from '../support/gestures.ts';
import { scratchProject } from '../support/scratch.ts';

it('labels the widgets of a dialog in the language chosen', async () => {
  await using app = await openApp(scratchProject().path, 'sites');
  await press(app.page, 'Settings');
  await app.page.getByLabel('Language').selectOption({ label: 'Русский' });
  await app.page.getByRole('button', { name: 'Закрыть это окно' }).click();
  await expect.poll(() => app.page.getByRole('dialog').count()).toBe(0);
});

it('forgives slips on Sites and Area', async () => {
  const project = scratchProject();
  await importArea(project, { elevation: [tiffFile((x, y) => 100 + x + y)] });
  insertSites(project, [
    { name: 'Camp', ...onPlain(5, 5) },
    { name: 'Oak', ...onPlain(35, 35) },
  ]);
  await using app = await openApp(project.path, 'sites');
  const { page } = app;
  const shapes = () => listFeatures(project).map(({ geometry }) => geometry.coordinates);

  await page.getByRole('option', { name: 'Oak' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Camp');
  await page.getByLabel('Access notes').fill('Left of the ford');
  await page.getByText('Not saved.').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.reload();
  await expect
    .poll(() => listSites(project)[1])
    .toMatchObject({ name: 'Oak', notes: 'Left of the ford' });

  await press(page, 'Add a site');
  await page.mouse.dblclick(900, 300);
  await page.getByText('3 sites').waitFor();
  await goTo(page, 'Area');
  await chooseFile(
    page,
    'Replace from a file: Elevation',
    tiffFile((x) => (x < 20 ? 10 : 30), {}, 'a.tif'),
  );
  await page.getByText('Check that it is elevation').waitFor();
  await press(page, 'Import');
  await page.getByText('2 classes').waitFor();
  await page.getByText('100 m to 178 m').waitFor();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await page.getByText('Undone:').waitFor();
  expect(walkingSettings.read(project).factors).toEqual([]);
  expect(listSites(project)).toHaveLength(3);

  await page.getByRole('tab', { name: 'Draw and edit' }).click();
  await press(page, /^River/);
  const corners = [
    [700, 200],
    [900, 200],
    [1000, 500],
    [900, 400],
    [700, 400],
  ];
  for (const [index, [x, y]] of corners.entries()) {
    await page.mouse.click(x, y);
    if (index === 2) await page.keyboard.press('Control+z');
  }
  await page.getByText('Type the points').click();
  await page.mouse.move(650, 300);
  await page.mouse.click(702, 201);
  await expect.poll(() => shapes()[0]?.length).toBe(5);
  expect(shapes()[0][4]).toEqual(shapes()[0][0]);

  await press(page, 'Trail');
  await page.getByText('Type the points').click();
  await page.getByLabel('One point on each line').fill('31N 500100 5500\nby the oak');
  await press(page, 'Finish');
  await page.getByText('Not saved. Line 2: "by the oak"').waitFor();
  await page.getByLabel('One point on each line').fill('31N 500100 5500\n0.05, 3.003');
  await press(page, 'Finish');
  await expect
    .poll(() => shapes()[1])
    .toEqual([
      [expect.closeTo(3.0009, 4), expect.closeTo(0.0498, 4)],
      [3.003, 0.05],
    ]);
});
