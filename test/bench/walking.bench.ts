// The matrix of 16 sites on 4 million cells, beside r.walk -k. Both get the same grid and two
// cores, and may stop at the last site. Trapline's time includes starting and loading the project.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../src-main/installation.ts';
import { Random } from '../../src-main/solver/random.ts';
import { trapline } from '../support/cli.ts';
import { scratchFile, scratchPath } from '../support/scratch.ts';
import { report, timed } from './measure.ts';

const [WEST, SOUTH, CELL, SIDE] = [733_000, 4_039_000, 13, 2000];
const CRS = 'EPSG:32616';

const run = (program: string, ...args: (string | number)[]) =>
  execFileSync(program, args.map(String), { encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

function succeed(...args: (string | number)[]) {
  const { status, stdout, stderr } = trapline(...args);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

function warpExample() {
  const dem = scratchPath('dem.tif');
  const extent = [WEST, SOUTH, WEST + SIDE * CELL, SOUTH + SIDE * CELL];
  const grid = [
    '-t_srs',
    CRS,
    '-te',
    ...extent,
    '-tr',
    CELL,
    CELL,
    '-r',
    'cubic',
    '-ot',
    'Float32',
  ];
  run('gdalwarp', '-q', ...grid, join(ROOT, 'resources', 'example', 'elevation.tif'), dem);
  return dem;
}

function walkWithGrass(dem: string, places: string[]) {
  const starts = places.map((place, site) => `'output=from${site} start_coordinates=${place}'`);
  const script = `set -e
    r.in.gdal --quiet input='${dem}' output=dem
    g.region raster=dem
    r.mapcalc --quiet 'friction = 0'
    date +%s.%N
    printf '%s\\n' ${starts.join(' ')} | xargs -P 2 -L 1 r.walk -k --quiet \\
      elevation=dem friction=friction memory=2000 stop_coordinates=${places.join()}
    date +%s.%N
    r.what map=${places.map((_, site) => `from${site}`).join()} coordinates=${places.join()}`;
  const output = run(
    'grass',
    '--tmp-location',
    dem,
    '--exec',
    'bash',
    scratchFile('walk.sh', script),
  );
  const [began, ended, ...byTarget] = output.trim().split('\n');
  return {
    seconds: Number(ended) - Number(began),
    between: (from: number, to: number) => Number(byTarget[to]!.split('|')[3 + from]),
  };
}

async function compare() {
  const random = new Random(1);
  const centre = (edge: number) => edge + CELL * (50.5 + random.below(SIDE - 100));
  const places = Array.from({ length: 17 }, () => `${centre(WEST)},${centre(SOUTH)}`);
  const rows = places.map((place, site) => `S${site},${place}`);
  const table = (lines: string[]) =>
    scratchFile('sites.csv', ['site,easting,northing', ...lines].join('\n'));
  const [dem, project] = [warpExample(), scratchPath('bench.trapline')];
  const exportTimes = () =>
    succeed('export', project, 'times', '--model', 'langmuir', '--max-slope', 90);

  const grass = walkWithGrass(dem, places.slice(0, 16));
  const imported = await timed(() =>
    succeed(
      'import',
      project,
      '--elevation',
      dem,
      '--sites',
      table(rows.slice(0, 16)),
      '--crs',
      CRS,
    ),
  );
  const { result, seconds } = await timed(exportTimes);
  const matrix = result
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').slice(1).map(Number));
  const errors = matrix.flatMap((row, from) =>
    row.flatMap((time, to) => (from === to ? [] : Math.abs(time / grass.between(from, to) - 1))),
  );
  const error = errors.reduce((sum, each) => sum + each) / errors.length;
  const ratio = grass.seconds / seconds;

  report('r.walk -k, 16 sites on 4 million cells', `${grass.seconds.toFixed(1)} s`);
  report('export times', `${seconds.toFixed(2)} s, ${ratio.toFixed(1)} times as fast`, {
    text: '20 times',
    met: ratio >= 20,
  });
  report('mean difference', `${(100 * error).toFixed(3)}%`, { text: '2%', met: error <= 0.02 });
  report('import', `${imported.seconds.toFixed(2)} s`, {
    text: 'a fifth of r.walk',
    met: imported.seconds <= grass.seconds / 5,
  });
  report('export times again', `${(await timed(exportTimes)).seconds.toFixed(2)} s`);
  succeed('import', project, '--sites', table(rows.slice(16)), '--crs', CRS);
  report('export times with one more site', `${(await timed(exportTimes)).seconds.toFixed(2)} s`);
}

const missing = ['grass', 'gdalwarp'].filter((program) => spawnSync(program, ['--version']).error);
if (missing.length === 0) await compare();
else console.log(`skipped: needs ${missing.join(' and ')} (Debian's grass-core and gdal-bin)`);
