import { withProjectOrNew } from '../../store/project.ts';
import { projectDetails } from './details.ts';

export async function createExample(path: string): Promise<void> {
  await withProjectOrNew(path, (project) => {
    projectDetails.write(project, { title: 'Jacksboro hills (example)', timeZone: null });
  });
}
