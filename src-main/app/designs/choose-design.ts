import type { SeasonSnapshot } from '../../../src-shared/api/designs.ts';
import { designKey, type SurveyDesign } from '../../../src-shared/season/designs.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { type Project, transact } from '../../store/project.ts';
import {
  currentSchedule,
  saveSchedule,
  saveSeasonSettings,
  seasonSettings,
} from '../season/saved-season.ts';
import { settingsFor } from './design-space.ts';
import { chosenDesign, saveChosenDesign, savedDrawing } from './saved-designs.ts';
import { savedDesignSpace } from './saved-picture.ts';

export function restoreSeason(
  project: Project,
  { settings, schedule, chosen }: SeasonSnapshot,
): void {
  transact(project, () => {
    saveSeasonSettings(project, settings);
    saveSchedule(project, schedule);
    saveChosenDesign(project, chosen);
  });
}

/** Makes a design of the picture the season, with the very schedule that was costed. */
export function chooseDesign(
  project: Project,
  design: SurveyDesign,
): { before: SeasonSnapshot; after: SeasonSnapshot } {
  return transact(project, () => {
    const space = savedDesignSpace(project);
    const { basis, designs } = savedDrawing.read(project);
    const planned = designs.find((each) => designKey(each) === designKey(design));
    if (!planned || basis !== space.basis) throw new Refusal('picture.outdated');
    const { nights, droppedIds, sample, schedule } = planned;
    const before = {
      settings: seasonSettings(project),
      schedule: currentSchedule(project),
      chosen: chosenDesign(project),
    };
    const after = {
      settings: settingsFor(space, planned),
      schedule,
      chosen: { nights, droppedIds, sample, start: schedule.firstStart ?? schedule.start },
    };
    restoreSeason(project, after);
    return { before, after };
  });
}
