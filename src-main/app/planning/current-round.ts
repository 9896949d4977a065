import { type Round, type RoundInput, roundSchema } from '../../../src-shared/round.ts';
import type { Project } from '../../store/project.ts';
import { defineSetting } from '../../store/settings.ts';
import { listActiveSites } from '../../store/sites.ts';

const savedRound = defineSetting('round', roundSchema);

/**
 * The round of the Week screen. Deleted and retired sites are left out on reading, not struck from
 * what is saved, so undoing a deletion brings the site's task back.
 */
export function currentRound(project: Project): Round {
  const round = savedRound.read(project);
  const active = new Set(listActiveSites(project).map((site) => site.id));
  const tasks = round.tasks.filter((task) => active.has(task.siteId));
  const withTask = new Set(tasks.map((task) => task.siteId));
  return {
    ...round,
    baseId: round.baseId !== null && active.has(round.baseId) ? round.baseId : null,
    tasks: tasks.map((task) => ({ ...task, after: task.after.filter((id) => withTask.has(id)) })),
    campIds: round.campIds.filter((id) => active.has(id)),
  };
}

export function saveRound(project: Project, round: RoundInput): void {
  savedRound.write(project, roundSchema.parse(round));
}
