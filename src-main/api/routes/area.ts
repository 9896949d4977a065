import { areaApi } from '../../../src-shared/api/area.ts';
import { listFeatures } from '../../store/area-features.ts';
import { route } from '../route.ts';

export const routes = [route(areaApi.features, (_, { project }) => listFeatures(project))];
