import type { PictureState } from '../../../src-shared/api/designs.ts';
import { designKey, type DesignPicture } from '../../../src-shared/season/designs.ts';
import { type Project, transact } from '../../store/project.ts';
import type { Job } from '../../workers/job.ts';
import { savedSeasonRequest } from '../season/plan-season.ts';
import { costRates, currentSchedule } from '../season/saved-season.ts';
import { type DesignSpace, designSpace } from './design-space.ts';
import { carriedOver, drawDesigns } from './draw-designs.ts';
import { pictureOf } from './picture-of.ts';
import { chosenDesign, type Drawing, savedDrawing, savedGuesses } from './saved-designs.ts';

/** The designs of the Season screen as it stands. */
export function savedDesignSpace(project: Project): DesignSpace {
  const { species } = savedGuesses.read(project);
  const dropped = chosenDesign(project)?.droppedIds;
  return designSpace(project, savedSeasonRequest(project), species, dropped);
}

export async function drawSavedPicture(
  project: Project,
  job: Job<DesignPicture>,
): Promise<PictureState> {
  const watched: Job<Drawing> = {
    signal: job.signal,
    report: ({ draft, ...progress }) =>
      job.report({ ...progress, ...(draft && { draft: pictureOf(draft, costRates(project)) }) }),
  };
  const earlier = savedDrawing.read(project);
  const drawing = await drawDesigns(project, savedDesignSpace(project), { earlier }, watched);
  if (drawing.designs.length > 0) transact(project, () => savedDrawing.write(project, drawing));
  return pictureState(project);
}

export function pictureState(project: Project): PictureState {
  const space = savedDesignSpace(project);
  const saved = savedDrawing.read(project);
  const { drawing, missing } = carriedOver(space, saved);
  const schedule = JSON.stringify(currentSchedule(project));
  const ownKey = designKey(space.own);
  const own = saved.designs.find((design) => designKey(design) === ownKey);
  return {
    picture: pictureOf(saved, costRates(project)),
    isOutdated: saved.designs.length > 0 && saved.basis !== space.basis,
    missing: missing.length + (drawing.isFinished ? 0 : 1),
    ownKey,
    isInUse: own !== undefined && JSON.stringify(own.schedule) === schedule,
  };
}
