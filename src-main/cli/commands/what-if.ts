import { planRound } from '../../app/planning/plan-round.ts';
import { planWarnings } from '../../app/planning/plan-warnings.ts';
import { roundFacts } from '../../app/planning/round-facts.ts';
import { changeRound } from '../../app/stability/change-round.ts';
import { whatIf } from '../../app/stability/what-if.ts';
import { withProject } from '../../store/project.ts';
import { type ChangeFlags, changeOf } from '../change-options.ts';
import type { PlanFlags, RoundFileFlags } from '../plan-options.ts';
import { planOptionsOf, roundOf } from '../round-options.ts';
import type { Terminal } from '../terminal.ts';
import { whatIfJson, whatIfText } from '../what-if-report.ts';

type Flags = PlanFlags & RoundFileFlags & ChangeFlags;

export function run([path]: [string], flags: Flags, terminal: Terminal): Promise<void> {
  return withProject(path, async (project) => {
    const { job, wording } = terminal;
    const options = planOptionsOf(flags);
    const change = changeOf(project, flags);
    const round = await roundOf(project, flags, terminal);
    // A bad change is refused before the first search, not after it.
    changeRound(project, roundFacts(project, round, options.walk), change);

    const plan = await planRound(project, round, options, job);
    const answer = await whatIf(project, plan, change, options, job);
    planWarnings(answer.best).forEach(terminal.warn);
    if (flags.json) terminal.printJson(whatIfJson(answer, wording));
    else terminal.print(whatIfText(plan, answer, wording));
  });
}
