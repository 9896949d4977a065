import { sitesApi } from '../../../src-shared/api/sites.ts';
import { listSites } from '../../store/sites.ts';
import { route } from '../route.ts';

export const routes = [route(sitesApi.list, (_, { project }) => listSites(project))];
