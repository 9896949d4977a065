import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { saveAddresses } from '../../src-main/app/area/download-settings.ts';
import { loadArea } from '../../src-main/app/area/load-area.ts';
import { listFeatures } from '../../src-main/store/area-features.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { geoJsonFile, plainLine, tiffFile } from '../area/fixtures.ts';
import { startServices } from '../area/services.ts';
import { accessibilityFaults, openApp } from '../support/browser.ts';
import { chooseFile, dropFile, press } from '../support/gestures.ts';
import { scratchFile, scratchProject } from '../support/scratch.ts';

const addFile = (page: Page, layer: string, path: string) =>
  chooseFile(page, `Add a file: ${layer}`, path);

it('builds an area from files, and edits it on the map', async () => {
  const project = scratchProject();
  await using app = await openApp(project.path, 'area');
  const { page } = app;
  const names = () => listFeatures(project).map(({ name }) => name);

  await addFile(page, 'Elevation', scratchFile('notes.tif', 'not a raster'));
  await page.getByText('"notes.tif" is not a raster').waitFor();
  await addFile(
    page,
    'Elevation',
    tiffFile((x, y) => 100 + x + y, { epsg: undefined }),
  );
  await page.getByLabel("Or another system's code").fill('32631');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Import');
  await page.getByText('100 m to 178 m').waitFor();

  await addFile(
    page,
    'Land cover',
    tiffFile((x) => (x < 20 ? 10 : 30)),
  );
  await page.getByRole('region', { name: 'Land cover' }).getByText('10 Forest').waitFor();

  const river = { type: 'LineString' as const, coordinates: plainLine([20, 0], [20, 40]) };
  await addFile(page, 'Barriers', geoJsonFile('rivers.geojson', [river, { name: '<b>Otter</b>' }]));
  await page.getByText('1 line, 1.2 km').waitFor();
  const road = { type: 'LineString', coordinates: plainLine([0, 2], [9, 2]) };
  await dropFile(page, 'roads.geojson', JSON.stringify(road));
  await press(page, 'Import');
  await page.getByText('Imported: Roads').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await press(page, 'Remove: Land cover');
  await page.getByText('Forest and swamp slow the walk').waitFor();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await page.getByText('2 classes').waitFor();

  await page.getByRole('tab', { name: 'Draw and edit' }).click();
  await press(page, 'Ford or bridge');
  await page.mouse.click(780, 400);
  await page.mouse.click(900, 400);
  await page.getByLabel('Name', { exact: true }).fill('Stepping stones');
  await page.keyboard.press('Enter');
  await expect.poll(names).toEqual(['<b>Otter</b>', '', 'Stepping stones']);
  await page.getByRole('button', { name: 'Stepping stones' }).waitFor();
  const ford = () => listFeatures(project)[2]!.geometry;
  const drawn = ford();
  await page.mouse.move(900, 400, { steps: 3 });
  await page.mouse.down();
  await page.mouse.move(950, 450, { steps: 3 });
  await page.mouse.up();
  await expect.poll(ford).not.toEqual(drawn);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect.poll(ford).toEqual(drawn);

  await press(page, 'Closed area');
  await page.getByText('Type the points').click();
  await page.getByLabel('One point on each line').fill('0.05, 3.001\n0,05 3,003\n0.048; 3.002');
  await press(page, 'Finish');
  await page.getByRole('button', { name: 'Closed area 1' }).first().waitFor();
  expect(listFeatures(project)[3]).toMatchObject({
    kind: 'closure',
    geometry: {
      coordinates: [
        [
          [3.001, 0.05],
          [3.003, 0.05],
          [3.002, 0.048],
          [3.001, 0.05],
        ],
      ],
    },
  });

  await page.getByRole('button', { name: '<b>Otter</b>' }).click();
  await press(page, 'Delete');
  await expect.poll(names).toEqual(['', 'Stepping stones', 'Closed area 1']);
});

it('gets terrain for the sites from the addresses that are set', async () => {
  await using services = await startServices();
  const project = scratchProject();
  insertSites(project, [{ name: 'Camp', lon: -84.2, lat: 36.6 }]);
  // Whatever goes wrong below, the real services are never asked.
  saveAddresses(project, { ...services.addresses, paths: services.addresses.elevation });
  await using app = await openApp(project.path, 'area');
  const { page } = app;

  await press(page, 'Get terrain for these sites');
  await page.getByRole('dialog').getByText('More settings').click();
  await page.getByLabel('Overpass').fill(services.addresses.paths);
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Download');
  await page.getByText('Credits').click();
  await page.getByText('© OpenStreetMap contributors').waitFor();
  expect(loadArea(project)!.features).toHaveLength(4);
});
