import { DateTime } from 'luxon';
import {
  subjectKey,
  type SurveyTarget,
  surveyTargetSchema,
} from '../../../src-shared/records/records.ts';
import type { FieldState, StandingCamera } from '../../../src-shared/records/survey.ts';
import { seasonSettingsSchema } from '../../../src-shared/season/season.ts';
import type { SiteWishes } from '../../../src-shared/season/site-rules.ts';
import type { IsoDate } from '../../../src-shared/time/calendar.ts';
import type { Project } from '../../store/project.ts';
import { listCameraMarks } from '../../store/records/camera-marks.ts';
import { listRecords, recordsRevision } from '../../store/records/records.ts';
import { defineSetting } from '../../store/settings.ts';
import { findTasks } from '../../store/tasks.ts';
import { fieldStateOf } from '../../survey/field-state.ts';
import { isSkip } from '../../survey/progress.ts';
import { type Survey, surveyOf } from '../../survey/survey.ts';
import { projectTimeZone } from '../project/details.ts';

export const surveyTarget = defineSetting('surveyTarget', surveyTargetSchema);

/** Only read: the row is the season's, which saves them with its other settings. */
const seasonRow = defineSetting('season', seasonSettingsSchema.pick({ siteRules: true }));

/** With the sites that differ from the rest. */
export function targetBySite(project: Project): SurveyTarget & SiteWishes {
  return { ...surveyTarget.read(project), siteRules: seasonRow.read(project).siteRules };
}

/** Screens ask again after every change, and few changes touch the records. */
let lastSurvey: { revision: string; survey: Survey } | undefined;
let lastState: { inputs: string; state: FieldState } | undefined;

/** The result is shared between callers, who must not change it. */
export function loadSurvey(project: Project): Survey {
  const revision = recordsRevision(project);
  if (lastSurvey?.revision !== revision) {
    lastSurvey = { revision, survey: surveyOf(listRecords(project)) };
  }
  return lastSurvey.survey;
}

/** The date where the cameras are. */
export function todayIn(project: Project): IsoDate {
  return DateTime.now().setZone(projectTimeZone(project)).toISODate()!;
}

/** What stands where, and what waits at the base. Nights of cameras still out run to `today`. */
export function fieldState(project: Project, today = todayIn(project)): FieldState {
  const marks = listCameraMarks(project);
  const target = targetBySite(project);
  const inputs = JSON.stringify([recordsRevision(project), marks, target, today]);
  if (lastState?.inputs !== inputs) {
    const survey = loadSurvey(project);
    const skipped = findTasks(
      project,
      new Set(survey.entered.filter(isSkip).flatMap(({ taskId }) => taskId ?? [])),
    );
    lastState = {
      inputs,
      state: fieldStateOf(survey, marks, target, today, [...skipped.values()]),
    };
  }
  return lastState.state;
}

/** The cameras and devices that are out, by `subjectKey`. */
export function standingAt(project: Project): Map<number | string, StandingCamera[]> {
  const { sites, devices } = fieldState(project);
  return new Map(
    [{ device: undefined, sites }, ...devices].flatMap(({ device, sites }) =>
      sites.map(({ siteId, standing }) => [subjectKey(siteId, { device }), standing] as const),
    ),
  );
}
