import { type Command, Option } from 'commander';
import { DATE_ORDERS, MEANINGS } from '../../../src-shared/records/import.ts';
import { HEIGHT_UNITS } from '../../../src-shared/terrain/area.ts';
import { action } from '../action.ts';
import { repeated } from '../option-values.ts';
import { addExamples, columnOption } from '../shared-options.ts';

const FILES = {
  sites: 'sites: CSV, TSV, XLSX, GPX, KML, KMZ, GeoJSON, zipped shapefile or GeoPackage',
  deployments: 'deployments and their sites: any of those, or a Camtrap DP folder or zip',
  elevation: 'heights: GeoTIFF, SRTM .hgt or ESRI ASCII grid',
  landcover: 'a raster of land-cover codes',
  trails: 'lines that are walked at full speed',
  roads: 'lines that are walked or driven, with their classes, car parks and gates',
  waterways: 'lines that run downstream, which stop a walker and carry a boat',
  barriers: 'rivers, fences and lakes, crossed only by a trail or a road',
  closures: 'closed areas, which stop trails and roads too',
  boundary: 'the edge of the reserve, which is only drawn',
  'no-fly': 'polygons that patrol flights keep out of',
  hazard: 'a raster or polygons with a rate of exposure per hour',
  'car-parks': 'points at which a vehicle is best left',
  landings: 'points at which a boat best lands',
  gates: 'points that bar a road to vehicles',
};

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .description('bring sites, deployments and terrain into a project, creating it if need be')
    .argument('<project>', 'the .trapline file')
    .optionsGroup('Files (each may be given several times):');
  for (const [name, what] of Object.entries(FILES)) {
    const option = new Option(`--${name} <file>`, what).argParser(repeated);
    // Commander would take --no-fly for the opposite of --fly.
    command.addOption(Object.assign(option, { negate: false }));
  }
  command
    .optionsGroup('How to read them:')
    .option('--crs <EPSG:N>', 'the system of eastings and northings, and of grids that state none')
    .addOption(new Option('--height-unit <unit>', 'the unit of the heights').choices(HEIGHT_UNITS))
    .option('--legend <worldcover|nlcd|file>', 'what the land-cover codes mean')
    .option('--timezone <zone>', "the project's time zone (default: that of its sites)")
    .addOption(
      new Option('--date-order <order>', 'for dates such as 03/04/2026').choices(DATE_ORDERS),
    )
    .option('--sheet <name>', 'the sheet of a workbook')
    .addOption(columnOption(MEANINGS))
    .option('--encoding <name>', 'the code page of a table or map file that is not in Unicode')
    .option('--move-sites', 'give sites that the project has already the positions in the file')
    .option('--overwrite', "let a table that is imported again win over the project's own edits")
    .action(action(() => import('../commands/import.ts')));
  addExamples(
    command,
    'import survey.trapline --elevation dem.tif --sites cameras.csv',
    'import survey.trapline --deployments old.xlsx --date-order dmy --column site=Code',
  );
}
