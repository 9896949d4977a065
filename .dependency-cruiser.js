/** What each folder of src-main may import, besides itself and src-shared. */
const LAYERS = {
  cli: ['app', 'formats', 'workers', 'store'],
  desktop: ['api', 'app'],
  api: ['app', 'workers', 'store'],
  app: ['store', 'workers', 'survey', 'formats', 'sheets', 'online', 'solver', 'terrain'],
  store: ['terrain', 'survey'],
  workers: ['solver', 'terrain', 'survey'],
  sheets: ['formats', 'terrain'],
  online: ['formats', 'terrain'],
  formats: ['terrain'],
  survey: ['solver'],
  terrain: [],
  solver: [],
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('shared-stands-alone', { path: '^src-shared' }, { path: '^src-(main|renderer)' }),
    forbid('renderer-uses-the-api', { path: '^src-renderer' }, { path: '^src-main' }),
    forbid('main-has-no-screens', { path: '^src-main' }, { path: '^src-renderer' }),
    forbid(
      'pure-layers-do-no-io',
      { path: '^src-(shared|renderer|main/(solver|terrain|survey))/' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'sql-stays-in-store',
      { path: '^src-', pathNot: ['^src-main/store/', 'geopackage'] },
      { path: 'node_modules/better-sqlite3' },
    ),
    ...Object.entries(LAYERS).map(([layer, allowed]) =>
      forbid(
        `${layer}-imports`,
        { path: `^src-main/${layer}/` },
        { path: '^src-main/[^/]+/', pathNot: `^src-main/(${[layer, ...allowed].join('|')})/` },
      ),
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
