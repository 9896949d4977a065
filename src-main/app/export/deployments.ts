import type { ExportRequest } from '../../../src-shared/export.ts';
import { say } from '../../../src-shared/message.ts';
import type { Deployment } from '../../../src-shared/survey.ts';
import { camtrapPackage } from '../../formats/exchange/camtrap-dp.ts';
import { camtraprTable } from '../../formats/exchange/camtrapr.ts';
import type { Export, ExportedDeployment } from '../../formats/exchange/exported.ts';
import { wildlifeInsightsTable } from '../../formats/exchange/wildlife-insights.ts';
import type { Project } from '../../store/project.ts';
import { sitesById } from '../../store/sites.ts';
import { deadPeriods, workingStretches } from '../../survey/effort.ts';
import { projectTimeZone, projectTitle } from '../project/details.ts';
import { conflictWarnings } from '../records/conflicts.ts';
import { loadSurvey } from '../records/field-state.ts';
import { blurred } from './blur.ts';
import { studyDetails } from './study.ts';

/** A clock that drifts by less is as good as the watch that it was held against. */
const TOLERATED_CLOCK_MINUTES = 5;

/** The reading at the end counts, since a clock found wrong at the start is set right then. */
function clockWasWrong({ closedBy }: Deployment): boolean | null {
  const minutes = closedBy?.clockErrorMinutes ?? null;
  return minutes === null ? null : Math.abs(minutes) > TOLERATED_CLOCK_MINUTES;
}

/** Hands the finished deployments to a format. Notes could give a blurred position away. */
function exportFinished(
  project: Project,
  { blurDegrees }: ExportRequest,
  write: (deployments: ExportedDeployment[]) => Export,
): Export {
  const sites = sitesById(project);
  const { deployments } = loadSurvey(project);
  const finished = deployments.flatMap((deployment): ExportedDeployment[] => {
    const { end, openedBy, closedBy, position, failures, ...plain } = deployment;
    if (end === null) return [];
    const site = sites.get(deployment.siteId)!;
    return [
      {
        ...plain,
        ...blurred(position ?? site, blurDegrees),
        site: site.name,
        end,
        working: workingStretches(deployment, end),
        dead: deadPeriods(deployment, end),
        clockWasWrong: clockWasWrong(deployment),
        note: blurDegrees ? '' : [openedBy.note, closedBy?.note].filter(Boolean).join(' | '),
      },
    ];
  });
  const { files, warnings } = write(finished);
  const count = deployments.length - finished.length;
  const stillOut = count > 0 ? [say('export.stillOut', { count })] : [];
  return { files, warnings: [...conflictWarnings(project), ...stillOut, ...warnings] };
}

export function exportCamtrapDp(project: Project, request: ExportRequest): Export {
  return exportFinished(project, request, (deployments) =>
    camtrapPackage(deployments, {
      title: projectTitle(project),
      study: studyDetails.read(project),
      timeZone: projectTimeZone(project),
      created: new Date().toISOString().replace(/\.\d+Z$/, 'Z'),
      blurDegrees: request.blurDegrees,
    }),
  );
}

export function exportCamtrapr(project: Project, request: ExportRequest): Export {
  return exportFinished(project, request, camtraprTable);
}

export function exportWildlifeInsights(project: Project, request: ExportRequest): Export {
  return exportFinished(project, request, (deployments) =>
    wildlifeInsightsTable(deployments, projectTitle(project)),
  );
}
