// The last step of the build.
import { exampleArea, PREPARED_AREA } from '../src-main/app/project/example-area.ts';
import { closeProject, createProject } from '../src-main/store/project.ts';

closeProject(createProject(PREPARED_AREA, await exampleArea()));
