import { heightsAt, loadElevation } from '../../src-main/app/area/load-area.ts';
import { importArea, onPlain, tiffFile, type TiffSpec } from '../area/fixtures.ts';
import { scratchProject } from '../support/scratch.ts';
import { peakMegabytes, report, timed } from './measure.ts';

const hills = (x: number, y: number) => 500 + (x % 97) + (y % 89);
const inDegrees: Partial<TiffSpec> = { epsg: 4326, origin: [3, 0.1], cell: 1 / 3600 };

const CASES: [string, number, Partial<TiffSpec>][] = [
  ['4 million cells in UTM', 2_000, {}],
  ['4 million cells in degrees', 2_000, inDegrees],
  ['25 million cells in UTM', 5_000, {}],
];

for (const [name, side, spec] of CASES) {
  const elevation = [tiffFile(hills, { columns: side, rows: side, ...spec })];
  const project = scratchProject();
  const imported = await timed(() => importArea(project, { elevation }));
  const loaded = await timed(() => loadElevation(project));
  const probed = await timed(() => heightsAt(project, [onPlain(10, 10), onPlain(900, 900)]));
  const figures = [
    `import ${imported.seconds.toFixed(2)} s`,
    `load ${Math.round(1000 * loaded.seconds)} ms`,
    `two heights ${Math.round(1000 * probed.seconds)} ms`,
    `peak so far ${peakMegabytes()} MB`,
  ];
  const target = { text: 'import in 2 s', met: imported.seconds <= 2 };
  report(name, figures.join(', '), side === 2_000 ? target : undefined);
}
