import { areaApi } from '../../../src-shared/api/area.ts';
import { editArea } from '../../app/area/edit-area.ts';
import { importLayer } from '../../app/area/import-layer.ts';
import { summariseArea } from '../../app/area/summary.ts';
import { paintHazard, paintLandCover } from '../../app/map/area-pictures.ts';
import { listCrossings } from '../../app/terrain/cautions.ts';
import { listFeatures } from '../../store/area-features.ts';
import { route } from '../route.ts';

export const routes = [
  route(areaApi.summary, (_, { project }) => summariseArea(project)),
  route(areaApi.features, (_, { project }) => listFeatures(project)),
  route(areaApi.crossings, (_, { project }) => listCrossings(project)),
  route(areaApi.edit, (edit, { project }) => editArea(project, edit)),
  route(areaApi.importLayer, ({ uploads, ...choices }, { project, job, uploadPath }) =>
    importLayer(project, uploads.map(uploadPath), choices, job),
  ),
  route(areaApi.getTerrain, async (request, { project, job, systemProxy }) => {
    // The library for the network is slow to load, and the map does without it.
    const { getTerrain } = await import('../../app/area/get-terrain.ts');
    return getTerrain(project, request, job, { systemProxy });
  }),
  route(areaApi.picture, ({ layer }, { project }) =>
    layer === 'landcover' ? paintLandCover(project) : paintHazard(project),
  ),
];
