import { join } from 'node:path';
import type { CampResult, HutComparison } from '../../../src-shared/api/planning.ts';
import type { Plan, PlanContent } from '../../../src-shared/planning/plan.ts';
import { stationIdsOf } from '../../../src-shared/planning/round-sites.ts';
import type { Round, Task } from '../../../src-shared/planning/round.ts';
import { type Paper, PHONE_FOLDER } from '../../../src-shared/planning/sheets.ts';
import { LIMITS } from '../../../src-shared/project/limits.ts';
import type { Language, Locale } from '../../../src-shared/text/locale.ts';
import { Refusal, say } from '../../../src-shared/text/message.ts';
import { wordingFor } from '../../../src-shared/text/wording.ts';
import { refuseUnwritableFolder } from '../../app/export/out-folder.ts';
import { compareCamps, compareHuts } from '../../app/planning/compare-camps.ts';
import { skippedTasks, withOthers } from '../../app/planning/current-round.ts';
import { findRemedies } from '../../app/planning/find-remedies.ts';
import { campsJson, hutsJson, planJson, remediesJson } from '../../app/planning/plan-json.ts';
import { planRound } from '../../app/planning/plan-round.ts';
import { planWarnings } from '../../app/planning/plan-warnings.ts';
import { issuePlan } from '../../app/planning/saved-plans.ts';
import { siteFinder, siteNamer } from '../../app/sites/site-finder.ts';
import { dueOwnTasks } from '../../app/survey/tasks.ts';
import { withProject } from '../../store/open-project.ts';
import type { Project } from '../../store/project.ts';
import type { PlanFlags, RoundFileFlags } from '../plan-options.ts';
import { campTable, hutTable, planTable } from '../plan-table.ts';
import { planOptionsOf, roundOf } from '../round-options.ts';
import type { Terminal } from '../terminal.ts';

interface Flags extends PlanFlags, RoundFileFlags {
  withSkipped?: true;
  withDue?: true;
  camp?: string[];
  tryHut?: string[];
  out?: string;
  phone?: true;
  paper?: Paper;
  units?: Locale['units'];
  lang?: Language;
}

/** The search for a limit to loosen takes a quarter of the time limit, or this if the limit allows. */
const REMEDY_SECONDS = 2;

/** Tasks that the record calls for and the file lacks are added if that was asked for, or else named. */
function withRecorded(project: Project, round: Round, flags: Flags, terminal: Terminal): Round {
  const sources = [
    {
      more: skippedTasks(project),
      isWanted: flags.withSkipped,
      warning: 'roundFile.skippedLeftOut',
    },
    { more: dueOwnTasks(project, round), isWanted: flags.withDue, warning: 'roundFile.dueLeftOut' },
  ] as const;
  let tasks: Task[] = round.tasks;
  for (const { more, isWanted, warning } of sources) {
    const all = withOthers(tasks, more);
    const siteIds = new Set(all.slice(tasks.length).map(({ siteId }) => siteId));
    if (isWanted) tasks = all;
    else if (siteIds.size > 0)
      terminal.warn(say(warning, { sites: [...siteIds].map(siteNamer(project)) }));
  }
  if (tasks.length > LIMITS.roundStops) {
    throw new Refusal('round.tooManyStops', { count: tasks.length, limit: LIMITS.roundStops });
  }
  return { ...round, tasks };
}

async function hutsOf(
  project: Project,
  round: Round,
  flags: Flags,
  terminal: Terminal,
): Promise<HutComparison | undefined> {
  if (!flags.tryHut) return undefined;
  const find = siteFinder(project);
  const sites = flags.tryHut.map((name) => find(name));
  const bed = sites.find(({ id }) =>
    [...stationIdsOf(round), ...(round.hutIds ?? [])].includes(id),
  );
  if (bed) throw new Refusal('hut.isBed', { site: bed.name });
  const campIds = sites.map(({ id }) => id);
  return compareHuts(project, { ...round, campIds }, planOptionsOf(flags), terminal.job);
}

async function campsOf(
  project: Project,
  round: Round,
  flags: Flags,
  terminal: Terminal,
): Promise<CampResult[]> {
  if (!flags.camp) return [];
  const find = siteFinder(project);
  const campIds = flags.camp.map((name) => find(name).id);
  return compareCamps(project, { ...round, campIds }, planOptionsOf(flags), terminal.job);
}

async function writeFolder(
  project: Project,
  content: PlanContent,
  { out: folder, phone, lang: language, paper, units }: Flags & { out: string },
  terminal: Terminal,
): Promise<Plan> {
  // The PDF library is slow to load, and most runs print no sheets.
  const { writePlanFolder } = await import('../../app/sheets/write-plan-folder.ts');
  const phones = phone && (await import('../../app/phones/phone-files.ts'));
  const options = { language, paper, units };
  const plan = await issuePlan(project, content, async (kept) => {
    const forPhones = await phones?.phoneFiles(project, kept, options, terminal.job);
    const warnings = await writePlanFolder(project, kept, folder, options, terminal.job, forPhones);
    warnings.forEach(terminal.warn);
  });
  terminal.note(say('plan.written', { id: plan.id, folder }));
  if (phone) terminal.note(say('phones.secret'));
  return plan;
}

export function run([path]: [string], flags: Flags, terminal: Terminal): Promise<void> {
  return withProject(path, async (project) => {
    const { out } = flags;
    if (flags.phone && !out) throw new Refusal('phones.needsOut');
    if (out) refuseUnwritableFolder(flags.phone ? join(out, PHONE_FOLDER) : out);
    const wording = wordingFor(
      { ...terminal.wording.locale, units: flags.units ?? 'metric' },
      { namesOptions: true },
    );
    const round = withRecorded(project, await roundOf(project, flags, terminal), flags, terminal);
    const camps = await campsOf(project, round, flags, terminal);
    const huts = await hutsOf(project, round, flags, terminal);
    const fromBest = { ...round, baseId: camps[0]?.siteId ?? round.baseId };
    const content = await planRound(project, fromBest, planOptionsOf(flags), terminal.job);
    planWarnings(project, content).forEach(terminal.warn);
    const { searchSeconds } = round;
    const seconds = Math.min(searchSeconds, Math.max(REMEDY_SECONDS, searchSeconds / 4));
    const remedies = await findRemedies(project, content, seconds, terminal.job);
    const plan = out ? await writeFolder(project, content, { ...flags, out }, terminal) : content;

    if (flags.json) {
      const compared = camps.length > 0 && { camps: campsJson(camps, wording) };
      return terminal.printJson({
        ...planJson(plan, wording),
        ...compared,
        ...(huts && hutsJson(huts)),
        ...(remedies.length > 0 && { remedies: remediesJson(remedies) }),
      });
    }
    if (camps.length > 0) terminal.print(`${campTable(camps, wording)}\n\n`);
    if (huts) terminal.print(`${hutTable(huts, wording)}\n\n`);
    terminal.print(planTable(plan, remedies, wording));
  });
}
