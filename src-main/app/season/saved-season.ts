import { z } from 'zod';
import { type CostRates, costRatesSchema } from '../../../src-shared/season/cost.ts';
import {
  type Schedule,
  scheduleSchema,
  type SeasonSettings,
  seasonSettingsSchema,
} from '../../../src-shared/season/season.ts';
import { type Project, transact } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';
import { surveyTarget } from '../survey/field-state.ts';

const savedSettings = defineSetting('season', seasonSettingsSchema.omit({ nights: true }));
const savedSchedule = defineSetting(
  'schedule',
  z.object({ schedule: scheduleSchema.nullable().default(null) }),
);
const savedRates = defineSetting('costRates', costRatesSchema);

/** The nights are the survey's target, which the Results screen shows too. */
export function seasonSettings(project: Project): SeasonSettings {
  return { ...savedSettings.read(project), nights: surveyTarget.read(project).nights };
}

export function saveSeasonSettings(
  project: Project,
  { nights, ...settings }: SeasonSettings,
): void {
  transact(project, () => {
    savedSettings.write(project, settings);
    surveyTarget.write(project, { ...surveyTarget.read(project), nights });
  });
}

export function currentSchedule(project: Project): Schedule | null {
  return savedSchedule.read(project).schedule;
}

export function saveSchedule(project: Project, schedule: Schedule | null): void {
  savedSchedule.write(project, { schedule });
}

export function costRates(project: Project): CostRates {
  return savedRates.read(project);
}

export function saveCostRates(project: Project, rates: CostRates): void {
  savedRates.write(project, rates);
}
