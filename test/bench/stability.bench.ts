import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareAreaImport } from '../../src-main/app/area/import-area.ts';
import { workingGrid } from '../../src-main/app/area/load-area.ts';
import { importFiles } from '../../src-main/app/import/import-files.ts';
import { currentRound } from '../../src-main/app/planning/current-round.ts';
import { planRound } from '../../src-main/app/planning/plan-round.ts';
import { viewsOf } from '../../src-main/app/stability/map-picture.ts';
import { type StabilityMap, stabilityMap } from '../../src-main/app/stability/stability-map.ts';
import { whatIf } from '../../src-main/app/stability/what-if.ts';
import { walkingTimes } from '../../src-main/app/terrain/walking-times.ts';
import { createExample } from '../../src-main/app/workspace/example.ts';
import { ROOT } from '../../src-main/installation.ts';
import { Random } from '../../src-main/solver/random.ts';
import { solve } from '../../src-main/solver/solve.ts';
import { withProject } from '../../src-main/store/open-project.ts';
import { transact } from '../../src-main/store/project.ts';
import { insertSites } from '../../src-main/store/sites.ts';
import { cellCount } from '../../src-main/terrain/grid.ts';
import { gridProjection } from '../../src-main/terrain/projection.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import type { PlanContent } from '../../src-shared/planning/plan.ts';
import { type RoundInput, roundSchema } from '../../src-shared/planning/round.ts';
import type { MapQuestion } from '../../src-shared/planning/stability.ts';
import { standingBy } from '../stability/standing-by.ts';
import { scratchFile, scratchPath, scratchProject } from '../support/scratch.ts';
import { peakMegabytes, report, timed } from './measure.ts';

const SIDE = 400;
const SAMPLES = 8;
const KINDS = ['collect', 'place', 'collect', 'place', 'check'] as const;
const CHANGES = { collect: 1, place: -1, check: 0, replace: 0 };

const job = quietJob();
const figure = (seconds: number) => `${seconds.toFixed(2)} s`;

function hills() {
  const height = (x: number, y: number) =>
    900 + 150 * Math.sin(x / 31) * Math.cos(y / 43) + 40 * Math.sin((x + 2 * y) / 17);
  const indexes = [...Array(SIDE).keys()];
  const rows = indexes.map((y) => indexes.map((x) => height(x, y).toFixed(1)).join(' '));
  const header = `ncols ${SIDE}\nnrows ${SIDE}\nxllcorner 500000\nyllcorner 4000000\ncellsize 30`;
  return scratchFile('hills.asc', `${header}\n${rows.join('\n')}\n`);
}

const project = scratchProject();
const area = await prepareAreaImport(project, { crs: 'EPSG:32612', elevation: [hills()] }, [], job);
transact(project, () => area.apply());
const { toGrid, toLonLat } = gridProjection(workingGrid(project)!);
const random = new Random(1);
const anywhere = () =>
  toLonLat({ x: SIDE * (0.05 + 0.9 * random.next()), y: SIDE * (0.05 + 0.9 * random.next()) });
const sites = insertSites(
  project,
  Array.from({ length: 41 }, (_, index) => ({ name: `S${index}`, ...anywhere() })),
);

function planOf(stops: number) {
  const tasks = sites
    .slice(1, stops + 1)
    .map(({ id }, index) => ({ siteId: id, kind: KINDS[index % KINDS.length] }));
  return planRound(project, roundSchema.parse({ baseId: sites[0]!.id, tasks, spares: 1 }), {}, job);
}

const NEW_STOP = { kind: 'add', task: 'check' } as const;
const secondOf = ({ round }: PlanContent): MapQuestion => ({
  kind: 'move',
  siteId: round.tasks[1]!.siteId,
});
const stopOf = ({ kind }: MapQuestion) => (kind === 'add' ? 'a new stop' : 'a moved stop');
const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

async function benchMap(plan: PlanContent, question: MapQuestion) {
  const began = performance.now();
  let first: { seconds: number; unknown: number } | undefined;
  function onDraft(draft: StabilityMap) {
    const { unknown } = viewsOf(draft, plan.round).shares;
    first ??= { seconds: (performance.now() - began) / 1000, unknown };
  }
  const { result, seconds } = await timed(() =>
    stabilityMap(project, plan, question, { onDraft }, job),
  );
  const { isExact } = result.summary;
  const cells = cellCount(result.grid);
  report(
    `map of ${plan.round.tasks.length} stops over ${cells} cells, for ${stopOf(question)}`,
    `${isExact ? 'exact' : 'not exact'} in ${figure(seconds)}`,
    { text: 'exact in 10 s', met: isExact && cells >= SIDE ** 2 && seconds < 10 },
  );
  report(
    '  its first picture',
    `${figure(first!.seconds)}, with ${percent(first!.unknown)} not yet known`,
    { text: '1 s', met: first!.seconds < 1 },
  );
  return { cells, seconds };
}

async function benchAgainstSolving() {
  const plan = await planOf(20);
  const { cells, seconds } = await benchMap(plan, NEW_STOP);
  const change = [0, ...plan.round.tasks.map(({ kind }) => CHANGES[kind]), 0];
  let solvingSeconds = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const places = [...sites.slice(0, 21), anywhere()];
    const { seconds: times } = await walkingTimes(project, places, {}, job);
    const problem = { size: change.length, times, change, carry: 4, spares: 1 };
    solvingSeconds += (await timed(() => solve(problem, { seed: 1, stop: () => false }))).seconds;
  }
  const ratio = ((solvingSeconds / SAMPLES) * cells) / seconds;
  report('  against a solve for each cell', `${Math.round(ratio)} times quicker`, {
    text: '100',
    met: ratio >= 100,
  });
}

/** Each of a few stops is dragged 1.5 km in even steps, and dropped at some of them. */
async function benchDrag() {
  const plan = await planOf(30);
  await using standing = await standingBy(project, plan);
  const [glances, drops]: number[][] = [[], []];
  let [holding, differing] = [0, 0];
  for (const site of sites.slice(1, 1 + SAMPLES)) {
    const [from, angle] = [toGrid(site), 2 * Math.PI * random.next()];
    for (let step = 1; step <= 10; step++) {
      const [x, y] = [from.x + 5 * step * Math.cos(angle), from.y + 5 * step * Math.sin(angle)];
      const spot = { name: 'New', ...toLonLat({ x, y }) };
      const change = { kind: 'move', siteId: site.id, spot } as const;
      const glance = await timed(() => standing.glance(change, 2_000));
      glances!.push(glance.seconds);
      holding += Number(glance.result.order === 'holds');
      if (step % 5 > 0) continue;
      const drop = await timed(() => whatIf(project, plan, change, {}, job));
      drops!.push(drop.seconds);
      differing += Number(drop.result.order !== glance.result.order);
    }
  }
  const rank = (times: number[], share: number) =>
    Math.round(1000 * times.toSorted((a, b) => a - b)[Math.floor(share * times.length)]!);
  const spread = (times: number[]) =>
    `median ${rank(times, 0.5)} ms, nine in ten within ${rank(times, 0.9)} ms`;
  report(
    `the verdict while one of 30 stops is dragged, at ${glances!.length} spots of which ${holding} hold`,
    `${spread(glances!)}; ${differing} of ${drops!.length} unlike that of a drop`,
    { text: '50 ms', met: rank(glances!, 0.5) <= 50 && differing === 0 },
  );
  report('  the whole answer after a drop', spread(drops!));
}

/** The example has no roads, so three of its trails are made roads for the vehicle. */
async function benchExample() {
  const path = scratchPath('example.trapline');
  await createExample(path);
  const trails = JSON.parse(readFileSync(join(ROOT, 'resources/example/trails.geojson'), 'utf8'));
  const features = trails.features.filter(({ properties }: { properties: { name: string } }) =>
    /Ridge|Hollow|Mill/.test(properties.name),
  );
  const roads = [scratchFile('roads.geojson', JSON.stringify({ ...trails, features }))];
  await withProject(path, async (example) => {
    async function mapBoth(name: string, settings: RoundInput) {
      const round = roundSchema.parse({ ...currentRound(example), ...settings });
      const plan = await planRound(example, round, {}, job);
      for (const question of [NEW_STOP, secondOf(plan)]) {
        const { result, seconds } = await timed(() =>
          stabilityMap(example, plan, question, {}, job),
        );
        const { unknown } = result.summary.shares;
        report(
          `the example with ${name}, for ${stopOf(question)}`,
          `${percent(unknown)} of ${result.verdicts.length} cells not known, in ${figure(seconds)}`,
          { text: 'under 10%', met: unknown < 0.1 },
        );
      }
    }
    await mapBoth('two teams and 8-hour days', { teams: [{}, {}], dayHours: 8, days: 3 });
    await importFiles(example, { roads }, job);
    await mapBoth('a vehicle', { teams: [{ vehicleCameras: 8 }] });
  });
}

await benchAgainstSolving();
await benchDrag();
const large = await planOf(40);
for (const question of [NEW_STOP, secondOf(large)]) await benchMap(large, question);
await benchExample();
report('peak memory', `${peakMegabytes()} MB`);
