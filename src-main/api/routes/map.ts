import { mapApi } from '../../../src-shared/api/map.ts';
import { drawReliefTile } from '../../app/map/relief-tile.ts';
import { loadRelief } from '../../app/map/relief.ts';
import { route } from '../route.ts';

export const routes = [
  route(mapApi.relief, (_, { project }) => loadRelief(project)?.summary ?? null),
  route(mapApi.tile, (tile, { project }) => {
    const relief = loadRelief(project);
    return relief ? drawReliefTile(relief, tile) : null;
  }),
];
