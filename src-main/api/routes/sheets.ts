import { sheetsApi } from '../../../src-shared/api/sheets.ts';
import { savedPlan } from '../../app/planning/saved-plans.ts';
import { downloadName, planFile } from '../../app/sheets/plan-file.ts';
import { sheetSettings } from '../../app/sheets/sheet-settings.ts';
import { route } from '../route.ts';

export const routes = [
  route(sheetsApi.settings, (_, { project }) => sheetSettings.read(project)),
  route(sheetsApi.saveSettings, (settings, { project }) => sheetSettings.write(project, settings)),
  route(sheetsApi.file, async ({ planId, kind, teamDays, locale }, { project, job }) => {
    const plan = savedPlan(project, planId);
    const options = { teamDays, fallbackLocale: locale };
    const { bytes, name, mediaType, warnings } = await planFile(project, plan, kind, options, job);
    const base64 = Buffer.from(bytes).toString('base64');
    return { name: downloadName(name, plan, teamDays), mediaType, base64, warnings };
  }),
];
