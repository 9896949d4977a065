// Draws the pictures of the manual from the example. The sheet needs pdftoppm, from Poppler.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../src-main/installation.ts';
import { openApp } from '../test/support/browser.ts';
import { exampleSheets } from '../test/support/example-sheets.ts';
import { goTo, press } from '../test/support/gestures.ts';
import { removeScratch, scratchFile, scratchFolder } from '../test/support/scratch.ts';

const IMAGES = join(ROOT, 'docs', 'images');
const SETTLE_MILLISECONDS = 1_500;

process.env.TRAPLINE_HOME = scratchFolder();
process.on('exit', removeScratch);

await using app = await openApp();
const { page } = app;

async function draw(name: string) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MILLISECONDS);
  await page.screenshot({ path: join(IMAGES, `${name}.png`) });
}

await press(page, 'Plan');
await page.getByText('Proven shortest').waitFor();
await draw('week');

await page.getByRole('tab', { name: 'What if' }).click();
await press(page, 'Show where a new stop keeps the order');
await page.getByText('Every cell is proven').waitFor();
await draw('stability');

await press(page, 'Show the whole survey');
for (const step of ['Area', 'Sites', 'Record', 'Results']) {
  await goTo(page, step);
  await draw(step.toLowerCase());
}

await goTo(page, 'Season');
await press(page, 'Plan the season');
await page.getByText(/The last round is on/).waitFor();
await draw('season');

await page.getByRole('tab', { name: 'Precision' }).click();
await page.getByRole('textbox', { name: 'Species' }).fill('Deer');
await page.getByRole('spinbutton', { name: 'Lives at' }).fill('75');
await page.keyboard.press('Tab');
await press(page, 'Compare designs');
await page.getByRole('heading', { name: 'The farthest sites' }).waitFor();
await draw('precision');

const pdf = scratchFile('sheets.pdf', await exampleSheets());
const mapPage = ['-f', '2', '-singlefile'];
execFileSync('pdftoppm', ['-png', '-gray', '-r', '100', ...mapPage, pdf, join(IMAGES, 'sheet')]);
