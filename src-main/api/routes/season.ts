import { seasonApi } from '../../../src-shared/api/season.ts';
import { wordingFor } from '../../../src-shared/text/wording.ts';
import { savedScheduleFile } from '../../app/season/export-schedule.ts';
import { acceptLayout, layOutSites } from '../../app/season/lay-out-sites.ts';
import { planSavedSeason } from '../../app/season/plan-season.ts';
import {
  costRates,
  saveCostRates,
  saveSchedule,
  saveSeasonSettings,
  seasonSettings,
} from '../../app/season/saved-season.ts';
import { siteBlocks, siteZones } from '../../app/season/site-groups.ts';
import { siteTargets } from '../../app/season/site-targets.ts';
import { dueRound, seasonState, thisWeek } from '../../app/season/this-week.ts';
import { route } from '../route.ts';

export const routes = [
  route(seasonApi.settings, (_, { project }) => seasonSettings(project)),
  route(seasonApi.saveSettings, (settings, { project }) => saveSeasonSettings(project, settings)),
  route(seasonApi.rates, (_, { project }) => costRates(project)),
  route(seasonApi.saveRates, (rates, { project }) => saveCostRates(project, rates)),
  route(seasonApi.state, (_, { project }) => seasonState(project)),
  route(seasonApi.plan, (how, { project, job }) => planSavedSeason(project, how, job)),
  route(seasonApi.setSchedule, ({ schedule }, { project }) => saveSchedule(project, schedule)),
  route(seasonApi.thisWeek, (_, { project }) => thisWeek(project)),
  route(seasonApi.dueRound, (_, { project }) => dueRound(project)),
  route(seasonApi.targets, (_, { project }) => siteTargets(project)),
  route(seasonApi.export, ({ format, locale }, { project }) =>
    savedScheduleFile(project, format, wordingFor(locale)),
  ),
  route(seasonApi.layOut, ({ layout, view }, { project, job }) =>
    layOutSites(project, layout, view, job),
  ),
  route(seasonApi.addSites, ({ sites }, { project }) => acceptLayout(project, sites)),
  route(seasonApi.blocks, ({ size }, { project, job }) => siteBlocks(project, size, job)),
  route(seasonApi.zones, (_, { project }) => siteZones(project)),
];
