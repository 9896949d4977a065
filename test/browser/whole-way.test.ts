import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { ROOT } from '../../src-main/installation.ts';
import { readPdf } from '../sheets/read-pdf.ts';
import { accessibilityFaults, openApp } from '../support/browser.ts';
import { chooseFile, goTo, press, saveFile } from '../support/gestures.ts';
import { scratchFile } from '../support/scratch.ts';

const EXAMPLE = join(ROOT, 'resources', 'example');
/** Five from the first start, less the one in the system's print dialog. */
const MOST_CLICKS_TO_PRINT = 4;

async function type(field: Locator, text: string) {
  await field.fill(text);
  await field.blur();
}

const tabsOf = (page: Page) => page.getByRole('tab').allInnerTexts();

/** Prints the example's sheets, and resolves to the number of clicks that this took. */
async function printExample(page: Page) {
  // A headless browser has no print dialog, but can print to a PDF what the dialog would get.
  await page.evaluate(() => {
    const { dataset } = document.body;
    window.print = () => (dataset.printed = '');
    window.addEventListener(
      'pointerdown',
      () => (dataset.clicks = `${+(dataset.clicks ?? 0) + 1}`),
    );
  });
  for (const name of ['Plan', 'Print route sheets', 'Print']) await press(page, name);
  const clicks = await page.locator('body[data-printed]').getAttribute('data-clicks');
  const printed = await readPdf(await page.pdf({ preferCSSPageSize: true }));
  const saved = await readPdf(await saveFile(page, 'Save as PDF'));
  expect(printed.map(({ images, text }) => [images, text])).toEqual(saved.map(() => [1, '']));
  expect(printed[0]!.height).toBeCloseTo(saved[0]!.height, -1);
  await page.keyboard.press('Escape');
  return parseInt(clicks!);
}

async function startProject(page: Page) {
  await press(page, /open another project/);
  await page.getByLabel('Name of the project').fill('Spring survey');
  await press(page, 'New project');
  const rows = readFileSync(join(EXAMPLE, 'sites.csv'), 'utf8').split('\n').slice(0, 8);
  await press(page, 'Import sites…');
  await chooseFile(page, 'Choose a file…', scratchFile('sites.csv', rows.join('\n')));
  await page.getByText('7 new sites').waitFor();
  await press(page, 'Import');
  await press(page, 'Next: terrain');
  await chooseFile(page, 'Add a file: Elevation', join(EXAMPLE, 'elevation.tif'));
  await page.getByText(/\d m to 1,0\d\d m/).waitFor();
}

async function planSeason(page: Page) {
  await goTo(page, 'Season');
  await page.getByRole('combobox', { name: 'Base' }).selectOption('Field Station');
  await type(page.getByRole('spinbutton', { name: 'Cameras', exact: true }), '3');
  await type(page.getByRole('spinbutton', { name: 'Nights a site' }), '7');
  await type(page.getByLabel('First round'), '6 May 2024');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Plan the season');
  await page.getByText(/The last round is on 20 May 2024, after 2 weeks: 3 rounds/).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
}

/** Plans the round that is due, saves its sheets, and records it. Resolves to the text of the sheets. */
async function walkWeek(
  page: Page,
  due: RegExp,
  fillIn: (line: Locator, index: number) => Promise<unknown>,
) {
  await page.getByRole('heading', { name: due }).waitFor();
  await press(page, 'Plan this week');
  await page.getByText('Proven shortest').waitFor();
  await press(page, 'Print route sheets');
  const pages = await readPdf(await saveFile(page, 'Save as PDF'));
  await page.keyboard.press('Escape');
  await goTo(page, 'Record');
  const lines = page.locator('[data-line]');
  await lines.first().waitFor();
  for (const [index, line] of (await lines.all()).entries()) await fillIn(line, index);
  await press(page, /^Record \d+ visits?$/);
  await press(page, 'Plan the next round');
  return pages.map(({ text }) => text).join();
}

const mark = (line: Locator, outcome: string) => line.getByLabel('Outcome').selectOption(outcome);

it('prints the example, then takes an empty project through three weeks to its export', async () => {
  await using app = await openApp();
  const { page } = app;
  expect(await printExample(page)).toBeLessThanOrEqual(MOST_CLICKS_TO_PRINT);
  await startProject(page);
  await planSeason(page);
  expect((await saveFile(page, 'Calendar')).toString().match(/BEGIN:VEVENT/g)).toHaveLength(3);
  await goTo(page, 'Record');
  await page.getByText('No plan is waiting').waitFor();
  expect(await tabsOf(page)).toEqual(['Checklist', 'Earlier visits', 'Cameras', 'Stock']);
  await goTo(page, 'Season');
  await press(page, 'Go to this week');
  await type(page.getByRole('spinbutton', { name: 'Carry' }), '5');
  expect(await tabsOf(page)).toEqual(['Round']);
  await page.getByText('have changed since this schedule was made').waitFor();
  await press(page, 'Undo');

  const sheets = await walkWeek(page, /6 May 2024: round 1 of 3/, (line) => mark(line, 'Done'));
  expect(sheets).toMatch(/Spring survey.*Field Station/);

  let skipped = false;
  await walkWeek(page, /13 May 2024: round 2 of 3/, async (line) => {
    const isSkipped = !skipped && (await line.getAttribute('aria-label'))!.endsWith('Place');
    skipped ||= isSkipped;
    await mark(line, isSkipped ? 'Skipped' : 'Done');
  });

  await page.getByText(/What moved, and why/).click();
  await page.getByText(/^Place at .*: 20 May instead of 13 May/).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await walkWeek(page, /20 May 2024: round 3 of 4/, (line) => mark(line, 'Done'));
  await page.getByRole('heading', { name: /27 May 2024: round 4 of 4/ }).waitFor();

  await goTo(page, 'Results');
  await page.getByText('Sites with 7 nights or more: 6 of 6.').waitFor();
  await press(page, 'Export…');
  await page.getByLabel('What to export').selectOption('Effort by deployment');
  const effort = (await saveFile(page, 'Save the file')).toString();
  expect(effort.match(/,7(,|\r?$)/gm)).toHaveLength(5);
});
