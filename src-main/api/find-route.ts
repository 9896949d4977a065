import type { ApiRoute } from './route.ts';

/** Loaded on first use, so that neither start-up nor a job pays for what it does not need. */
const SUBJECTS = new Map<string, () => Promise<{ routes: ApiRoute[] }>>([
  ['project', () => import('./routes/project.ts')],
  ['merge', () => import('./routes/merge.ts')],
  ['map', () => import('./routes/map.ts')],
  ['area', () => import('./routes/area.ts')],
  ['terrain', () => import('./routes/terrain.ts')],
  ['sites', () => import('./routes/sites.ts')],
  ['planning', () => import('./routes/planning.ts')],
  ['records', () => import('./routes/records.ts')],
  ['tracks', () => import('./routes/tracks.ts')],
  ['forms', () => import('./routes/forms.ts')],
  ['cards', () => import('./routes/cards.ts')],
  ['patrol', () => import('./routes/patrol.ts')],
  ['sheets', () => import('./routes/sheets.ts')],
  ['report', () => import('./routes/report.ts')],
  ['season', () => import('./routes/season.ts')],
  ['designs', () => import('./routes/designs.ts')],
  ['supplies', () => import('./routes/supplies.ts')],
  ['stability', () => import('./routes/stability.ts')],
  ['repair', () => import('./routes/repair.ts')],
]);

export async function findRoute(name: string): Promise<ApiRoute | undefined> {
  const module = await SUBJECTS.get(name.split('/')[0]!)?.();
  return module?.routes.find(({ endpoint }) => endpoint.name === name);
}
