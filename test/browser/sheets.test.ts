import { expect, it } from 'vitest';
import { readPdf } from '../sheets/read-pdf.ts';
import { accessibilityFaults, openApp } from '../support/browser.ts';
import { plannedExample } from '../support/example-sheets.ts';
import { downloadAfter, press, saveFile } from '../support/gestures.ts';

it('saves the GPS file, and the sheets as their settings say', async () => {
  const { path } = await plannedExample();
  await using app = await openApp(path);
  const { page } = app;
  const dialog = page.getByRole('dialog', { name: 'Route sheets' });
  const save = () => saveFile(page, 'Save as PDF');

  await press(page, /^GPS files/);
  const gpx = await downloadAfter(page, () => page.getByRole('menuitem', { name: /GPX/ }).click());
  expect(gpx.name).toBe('plan-1-route.gpx');
  expect(gpx.bytes.toString()).toContain('<cmt>Fern Hollow</cmt>');

  await press(page, 'Print route sheets');
  await dialog.getByRole('img', { name: /page 1 of/ }).waitFor();

  await dialog.getByText('Sheet settings', { exact: true }).click();
  await dialog.getByLabel('Paper').selectOption('Letter');
  await dialog.getByLabel('Emergency contacts').fill('Canal 4');
  await dialog.getByLabel('Language').focus();
  const isSaved = page.waitForResponse(
    async (reply) => reply.url().endsWith('/settings') && (await reply.json()).language === 'es',
  );
  await dialog.getByLabel('Language').selectOption('Español');
  // A press just as the preview is dropped would save nothing.
  await isSaved;
  await expect
    .poll(async () => (await readPdf(await save())).map(({ height, text }) => `${height} ${text}`))
    .toContainEqual(expect.stringMatching(/^792 Equipo 1.*Canal 4/));
  expect(await accessibilityFaults(page)).toEqual([]);

  // On paper of another size, a page that was made to fit would no longer be at its stated scale.
  await page.evaluate(() => void (window.print = () => {}));
  await press(page, 'Print');
  const pictures = page.locator('.printed-pages img');
  await pictures.first().waitFor({ state: 'attached' });
  await page.emulateMedia({ media: 'print' });
  expect(await pictures.first().boundingBox()).toMatchObject({ width: 8.5 * 96, height: 11 * 96 });
  const count = await pictures.count();
  expect(await readPdf(await page.pdf({ preferCSSPageSize: true }))).toHaveLength(count);
});
