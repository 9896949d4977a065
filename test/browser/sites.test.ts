import { expect, it } from 'vitest';
import { listSites } from '../../src-main/store/sites.ts';
import { accessibilityFaults, openApp } from '../support/browser.ts';
import { button, chooseFile, press } from '../support/gestures.ts';
import { scratchFile, scratchProject } from '../support/scratch.ts';

const FIELD_SHEET = [
  'Muestreo 2024',
  'Sitio;Apodo;Este;Norte;Inicio;Fin',
  'P1;Peñón;517270;9874700;03/04/2024;06/05/2024',
  'P2;<b>Río</b>;518270;9875900;03/04/2024;06/05/2024',
  'P3;Loma;519570;9874300;03/04/2024;06/05/2024',
  'P4;Vado;al norte;9874300;03/04/2024;06/05/2024',
].join('\n');

it('imports a field sheet, and edits its sites', async () => {
  const project = scratchProject();
  const saved = () => listSites(project);
  const names = () =>
    saved()
      .filter((site) => !site.retired)
      .map((site) => site.name);
  await using app = await openApp(project.path, 'sites');
  const { page } = app;

  await press(page, 'Import sites…');
  await chooseFile(page, 'Choose a file…', scratchFile('campo.csv', FIELD_SHEET));
  await page.getByText('The positions are grid coordinates').waitFor();
  expect(await button(page, 'Import').isDisabled()).toBe(true);
  await page.getByLabel('UTM zone (WGS 84)').selectOption({ label: '17 south' });
  await page.getByText('row 6 ("P4") was left out').waitFor();
  await page.getByText('Sites and deployments', { exact: true }).click();
  await page.getByLabel('How to read dates').selectOption({ label: 'Day, month, year' });
  await page.getByLabel('Site name').selectOption({ label: 'Apodo (Peñón)' });
  await page.getByText('row 6 ("Vado") was left out').waitFor();
  await page.getByText('3 new sites; 3 new deployments').waitFor();
  await page.getByText('Kept as your own fields: "Sitio".').waitFor();
  await page.getByText('Choose more columns').click();
  await page.getByLabel(/^Card/).focus();
  await page.keyboard.press('ArrowDown');
  await page.getByText('Kept as your own fields').waitFor({ state: 'hidden' });
  expect(await page.getByLabel(/^Card/).and(page.locator(':focus')).count()).toBe(1);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(saved()).toEqual([]);
  await press(page, 'Import');
  await button(page, 'Next: terrain').waitFor();
  expect(names()).toEqual(['Peñón', '<b>Río</b>', 'Loma']);

  await press(page, 'Add a site');
  await page.getByLabel('Name', { exact: true }).fill('V09');
  await page.getByLabel('Latitude, longitude').fill("1°08'S 80°50'W");
  await page.keyboard.press('Enter');
  await page.getByRole('option', { name: 'V09' }).waitFor();
  await page.getByRole('application').click({ position: { x: 200, y: 150 } });
  await page.getByRole('option', { name: 'V10', selected: true }).waitFor();
  await press(page, 'Done');

  const placed = saved().at(-1)!;
  await page.locator('.site-handle').hover();
  await page.mouse.down();
  await page.mouse.move(800, 400, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => saved().at(-1)!.lat).toBeLessThan(placed.lat);
  await press(page, 'Undo');
  await expect.poll(() => saved().at(-1)).toEqual(placed);

  await page.getByLabel('Name', { exact: true }).fill('Camp');
  await page.getByLabel('Access notes').fill('Behind the gate');
  await page.getByLabel('Search names and notes').fill('GATE');
  await page.getByText('1 site', { exact: true }).waitFor();
  expect(saved().at(-1)).toMatchObject({ name: 'Camp', notes: 'Behind the gate' });
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByLabel('Search names and notes').fill('');
  await page.getByRole('listbox').press('Control+a');
  await page.getByRole('listbox').press('Delete');
  await page.getByText('Show retired (3)').click();
  expect(saved().map((site) => site.retired)).toEqual([true, true, true]);
  await page.getByRole('option', { name: 'Loma' }).click();
  await press(page, 'Bring back');
  await page.getByText('Show retired (2)').waitFor();
  await press(page, 'Undo');
  await press(page, 'Undo');
  await expect.poll(names).toEqual(['Peñón', '<b>Río</b>', 'Loma', 'V09', 'Camp']);
});
