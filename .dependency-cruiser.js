/** What each folder of src-main may import, besides itself and src-shared. */
const LAYERS = {
  cli: ['api', 'app', 'formats', 'workers', 'store'],
  desktop: ['api', 'workers'],
  api: ['app', 'workers', 'store'],
  app: [
    'store',
    'workers',
    'survey',
    'formats',
    'sheets',
    'online',
    'solver',
    'terrain',
    'learning',
    'flight',
  ],
  store: ['terrain', 'survey'],
  workers: ['solver', 'terrain', 'survey', 'flight'],
  sheets: ['formats', 'terrain'],
  online: ['formats', 'terrain'],
  formats: ['terrain'],
  learning: ['terrain', 'survey'],
  survey: ['solver'],
  flight: ['solver', 'terrain'],
  terrain: [],
  solver: [],
};

/** From the bottom up: each part may import only those before it. */
const APP = [
  'project',
  'sites',
  'area',
  'map',
  'terrain',
  'survey',
  'solve',
  'planning',
  'repair',
  'stability',
  'week',
  'season',
  'designs',
  'supplies',
  'records',
  'forms',
  'cards',
  'tracks',
  'import',
  'export',
  'sheets',
  'phones',
  'patrol',
  'report',
  'merge',
  'workspace',
];
const SOLVER = ['linear', 'model', 'bounds', 'tour', 'fleet', 'solve.ts', 'analysis'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** Files of the folder itself lie below all its parts, unless they are listed. */
function oneWay(folder, parts) {
  const root = `^src-main/${folder}/`;
  const anyOf = (names) => `${root}(${names.join('|')})(/|$)`;
  return [
    ...parts
      .slice(0, -1)
      .map((part, at) =>
        forbid(`${folder}-order`, { path: anyOf([part]) }, { path: anyOf(parts.slice(at + 1)) }),
      ),
    forbid(`${folder}-order`, { path: root, pathNot: anyOf(parts) }, { path: anyOf(parts) }),
    forbid(`${folder}-unlisted`, {}, { path: `${root}[^/]+/`, pathNot: anyOf(parts) }),
  ];
}

export default {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('shared-stands-alone', { path: '^src-shared' }, { path: '^src-(main|renderer)' }),
    forbid('renderer-uses-the-api', { path: '^src-renderer' }, { path: '^src-main' }),
    forbid('main-has-no-screens', { path: '^src-main' }, { path: '^src-renderer' }),
    forbid(
      'pure-layers-do-no-io',
      { path: '^src-(shared|renderer|main/(solver|terrain|survey|learning|flight))/' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'sql-stays-in-store',
      { path: '^src-', pathNot: ['^src-main/store/', 'geopackage', 'tile-databases'] },
      { path: 'node_modules/better-sqlite3' },
    ),
    ...Object.entries(LAYERS).map(([layer, allowed]) =>
      forbid(
        `${layer}-imports`,
        { path: `^src-main/${layer}/` },
        { path: '^src-main/[^/]+/', pathNot: `^src-main/(${[layer, ...allowed].join('|')})/` },
      ),
    ),
    ...oneWay('app', APP),
    ...oneWay('solver', SOLVER),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
