// How long a page waits for its answers while a large file is uploaded, read and saved.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { tiffFile } from '../area/fixtures.ts';
import { app, system } from '../desktop/electron.ts';
import { startOnStandIn } from '../desktop/start-desktop.ts';
import { servedClient } from '../support/api-client.ts';
import { LAUNCHER } from '../support/cli.ts';
import { scratchFolder, scratchProject } from '../support/scratch.ts';
import { longHistory } from './long-history.ts';
import { report, timed } from './measure.ts';

const QUERIES = {
  'workspace/state': {},
  'project/summary': {},
  'sites/list': {},
  'planning/round': {},
  'records/fieldState': {},
  'map/tile': { z: 13, x: 2179, y: 3199, units: 'metric' },
};

const heights = (x: number, y: number) => 500 + (x % 97) + (y % 89);
const IMPORTS = [
  {
    what: '50,000 deployments',
    file: ['history.csv', Buffer.from(longHistory(4_900))],
    call: (upload: string) => ['sites/import', { upload, kind: 'deployments', answers: {} }],
  },
  {
    what: '25 million heights',
    file: ['dem.tif', readFileSync(tiffFile(heights, { columns: 5_000, rows: 5_000 }))],
    call: (upload: string) => ['area/importLayer', { layer: 'elevation', uploads: [upload] }],
  },
];

/** Each query is asked again 50 ms after its answer, until the job has ended. */
async function measure(where: string, page, { what, file, call }, example: string) {
  await page.call('workspace/openExample', { example });
  const ask = ([name, input]) => timed(() => page.call(name, input));
  await Promise.all(Object.entries(QUERIES).map(ask));
  const waits: [string, number][] = [];
  let isImporting = true;
  const asking = Object.entries(QUERIES).map(async (query) => {
    while (isImporting) {
      waits.push([query[0], 1000 * (await ask(query)).seconds]);
      await sleep(50);
    }
  });
  await page.result(await page.call(...call(await page.upload(...file))));
  isImporting = false;
  await Promise.all(asking);

  waits.sort((a, b) => b[1] - a[1]);
  const long = waits.filter(([, wait]) => wait > 100);
  const figures = [
    `median ${waits[waits.length >> 1][1].toFixed(0)} ms`,
    `longest ${waits[0][1].toFixed(0)} ms`,
    `${long.length} of ${waits.length} over 100 ms`,
    ...long.slice(0, 8).map(([name, wait]) => `${name} ${wait.toFixed(0)}`),
  ];
  report(`${where}, ${what}`, figures.join(', '), { text: '100 ms', met: long.length === 0 });
}

async function measureAll(where: string, page) {
  await measure(where, page, IMPORTS[0], 'treks');
  await measure(where, page, IMPORTS[1], 'hills');
}

process.env.TRAPLINE_HOME = scratchFolder();
const server = spawn(process.execPath, [LAUNCHER, 'serve', scratchProject().path]);
process.on('exit', () => server.kill());
await measureAll('serve', servedClient(String(await once(server.stdout, 'data'))));
server.kill();
await once(server, 'exit');

system.documents = process.env.TRAPLINE_HOME = scratchFolder();
const page = await startOnStandIn();
const delay = monitorEventLoopDelay();
delay.enable();
await measureAll("the window's path, on a stand-in", page);
report("the longest pause of the window's process", `${(delay.max / 1e6).toFixed(0)} ms`);
app.emit('will-quit', { preventDefault() {} });
await system.exit.promise;
