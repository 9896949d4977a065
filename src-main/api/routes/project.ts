import { projectApi } from '../../../src-shared/api/project.ts';
import { projectDetails, summariseProject } from '../../app/project/details.ts';
import { route } from '../route.ts';

export const routes = [
  route(projectApi.summary, (_, { project }) => summariseProject(project)),
  route(projectApi.setDetails, (details, { project }) => projectDetails.write(project, details)),
];
