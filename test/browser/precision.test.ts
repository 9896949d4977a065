import { expect, it } from 'vitest';
import { currentSchedule } from '../../src-main/app/season/saved-season.ts';
import { listSites } from '../../src-main/store/sites.ts';
import { flatSeason } from '../season/flat-season.ts';
import { readPdf } from '../sheets/read-pdf.ts';
import { accessibilityFaults, openApp } from '../support/browser.ts';
import { button, press, saveFile } from '../support/gestures.ts';

it('goes from the picture of designs to the first week’s sheets', async () => {
  const project = await flatSeason(8, { cameras: 4, searchSeconds: 0.02 });
  await using app = await openApp(project.path, 'season');
  const { page } = app;
  await page.getByRole('tab', { name: 'Precision' }).click();
  await page.getByRole('textbox', { name: 'Species' }).fill('<b>Puma</b>');
  await press(page, 'Compare designs');

  await page.getByText('Dropping far sites biases the sample').waitFor();
  await press(page, /^6 sites, 14 nights · ±/);
  await page.getByText('<b>Puma</b>: the sample is too small').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await press(page, 'Use this design');
  await page.getByText('This is your season.').waitFor();
  await page.keyboard.press('Control+z');
  await button(page, 'Use this design').waitFor();
  expect(currentSchedule(project)).toBeNull();
  await press(page, 'Use this design');
  await press(page, 'Go to this week');
  await press(page, 'Plan this week');
  await press(page, 'Print route sheets');

  const text = (await readPdf(await saveFile(page, 'Save as PDF'))).map((each) => each.text).join();
  const { rounds } = currentSchedule(project);
  const names = new Map(listSites(project).map(({ id, name }) => [id, name]));
  expect(new Set(rounds.flatMap(({ tasks }) => tasks.map(({ siteId }) => siteId))).size).toBe(6);
  for (const { siteId } of rounds[0].tasks) expect(text).toContain(names.get(siteId));
});
