import { designsApi } from '../../../src-shared/api/designs.ts';
import { chooseDesign, restoreSeason } from '../../app/designs/choose-design.ts';
import { savedGuesses } from '../../app/designs/saved-designs.ts';
import { drawSavedPicture, pictureState } from '../../app/designs/saved-picture.ts';
import { surveyCourse } from '../../app/designs/survey-course.ts';
import { route } from '../route.ts';

export const routes = [
  route(designsApi.guesses, (_, { project }) => savedGuesses.read(project)),
  route(designsApi.saveGuesses, (guesses, { project }) => savedGuesses.write(project, guesses)),
  route(designsApi.state, (_, { project }) => pictureState(project)),
  route(designsApi.draw, (_, { project, job }) => drawSavedPicture(project, job)),
  route(designsApi.choose, (design, { project }) => chooseDesign(project, design)),
  route(designsApi.restore, (snapshot, { project }) => restoreSeason(project, snapshot)),
  route(designsApi.course, (_, { project }) => surveyCourse(project)),
];
