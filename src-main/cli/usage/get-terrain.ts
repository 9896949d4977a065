import { type Command, Option } from 'commander';
import { action } from '../action.ts';
import { decimalNumber } from '../option-values.ts';
import { addExamples } from '../shared-options.ts';

export function addGetTerrain(program: Command): void {
  const command = program
    .command('get-terrain')
    .description("download elevation, land cover, paths and rivers for the project's sites")
    .argument('<project>', 'the .trapline file')
    .addOption(
      new Option(
        '--only <layers...>',
        'what to download (default: all but rasters that came from your own files)',
      ).choices(['elevation', 'landcover', 'paths']),
    )
    .option('--margin <km>', 'how far beyond the sites to go (default: 3)', decimalNumber(0.5, 50))
    .option('--elevation-url <address>', 'where the Copernicus GLO-30 tiles are')
    .option('--coarse-elevation-url <address>', 'where the Copernicus GLO-90 tiles are')
    .option('--landcover-url <address>', 'where the ESA WorldCover tiles are')
    .option('--overpass-url <address>', 'the Overpass server for OpenStreetMap')
    .action(action(() => import('../commands/get-terrain.ts')));
  addExamples(command, 'get-terrain survey.trapline', 'get-terrain survey.trapline --only paths');
}
