import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { launchBrowser } from '../support/browser.ts';
import { LAUNCHER } from '../support/cli.ts';
import { scratchFolder } from '../support/scratch.ts';
import { report, timed } from './measure.ts';

const median = (seconds: number[]) => seconds.toSorted((a, b) => a - b)[seconds.length >> 1];

const helps = [];
for (let run = 0; run < 9; run++)
  helps.push((await timed(() => spawnSync(process.execPath, [LAUNCHER, '--help']))).seconds);
report('trapline --help', `${median(helps).toFixed(2)} s`, {
  text: '0.3 s',
  met: median(helps) <= 0.3,
});

const browser = await launchBrowser();

/** From starting the process to a Plan button over a drawn map. The browser is running already. */
async function launch(home: string) {
  const page = await browser.newPage();
  // With no Electron to be found, Trapline serves the browser.
  const env = { ...process.env, TRAPLINE_HOME: home, ELECTRON_OVERRIDE_DIST_PATH: home };
  const began = performance.now();
  const app = spawn(process.execPath, [LAUNCHER], { env, stdio: ['ignore', 'pipe', 'ignore'] });
  await page.goto(String(await once(app.stdout, 'data')).trim());
  await page.locator('.relief .leaflet-tile-loaded').first().waitFor();
  await page.getByRole('button', { name: 'Plan', exact: true }).waitFor();
  const seconds = (performance.now() - began) / 1000;
  await page.close();
  app.kill();
  await once(app, 'exit');
  return seconds;
}

const starts = { first: [], later: [] };
for (let run = 0; run < 3; run++) {
  const home = scratchFolder();
  starts.first.push(await launch(home));
  starts.later.push(await launch(home));
}
await browser.close();
for (const [name, seconds] of Object.entries(starts)) {
  report(`the example is usable, at a ${name} start`, `${median(seconds).toFixed(1)} s`, {
    text: '2 s',
    met: median(seconds) <= 2,
  });
}
