import { createApi } from '../../src-main/api/create-api.ts';
import { Workspace } from '../../src-main/app/workspace/workspace.ts';
import { addDays } from '../../src-shared/time/calendar.ts';
import { trapline } from '../support/cli.ts';
import { scratchFile, scratchFolder, scratchPath } from '../support/scratch.ts';
import { report, timed } from './measure.ts';

const SITES = 5_000;
const VISITS_PER_SITE = 20;
const TASKS = ['place', 'check', 'check', 'collect'];

process.env.TRAPLINE_HOME = scratchFolder();

const table = (name: string, header: string, rows: string[]) =>
  scratchFile(name, [header, ...rows].join('\n'));
const sites = Array.from(
  { length: SITES },
  (_, site) => `S${site},${50 + (site % 70) / 200},${5 + Math.floor(site / 70) / 200}`,
);
const visits = Array.from({ length: SITES * VISITS_PER_SITE }, (_, index) => {
  const [site, round] = [index % SITES, Math.floor(index / SITES)];
  return `S${site},${TASKS[round % TASKS.length]},${addDays('2020-01-01', 30 * round + (site % 20))},K${site}`;
});

async function measure(what: string, work: () => unknown, targetSeconds?: number) {
  const { seconds } = await timed(work);
  const target = targetSeconds
    ? { text: `${targetSeconds} s`, met: seconds <= targetSeconds }
    : undefined;
  report(what, `${seconds.toFixed(2)} s`, target);
}

function run(...args: string[]) {
  const { status, stderr } = trapline(...args);
  if (status !== 0) throw new Error(stderr);
}

const path = scratchPath('large.trapline');
const files = [
  table('sites.csv', 'site,lat,lon', sites),
  table('visits.csv', 'site,task,date,camera', visits),
];
await measure(
  'import 5,000 sites and record 100,000 visits',
  () => {
    run('import', path, '--sites', files[0]!);
    run('record', path, files[1]!);
  },
  10,
);

const workspace = new Workspace();
const api = createApi(workspace, scratchFolder());

async function ask(name: string, input = {}) {
  const request = new Request(`http://localhost/api/${name}`, {
    method: 'POST',
    body: JSON.stringify(input),
  });
  const response = await api.fetch(request);
  const text = await response.text();
  if (!response.ok) throw new Error(text);
}

async function loadResults() {
  for (const name of ['sites/list', 'planning/round', 'records/fieldState', 'records/timeline'])
    await ask(name);
  await ask('records/conflicts', { page: 1 });
}

await measure(
  'open it, and load the Results screen',
  async () => {
    await workspace.start(path);
    await loadResults();
  },
  2,
);
await measure('load that screen again', loadResults);
await measure('record one more visit', () =>
  ask('records/record', { entries: [{ siteId: 1, task: 'place', at: '2022-01-01' }] }),
);
await measure('export camtrap-dp', () =>
  run('export', path, 'camtrap-dp', '--out', scratchFolder()),
);
await api.close();
