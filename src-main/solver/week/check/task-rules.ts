import { needsOf } from '../needs.ts';
import type { Fault, TimedDay, Violation, WeekProblem, WeekTask } from '../problem.ts';
import { isOpenTo } from '../teams.ts';

interface Done {
  task: number;
  team: number;
  day: number;
  stop: number;
}

/** Judges when and by whom each task is done: due days, pins, repeats and precedence. */
export function taskViolations(problem: WeekProblem, days: TimedDay[]): Violation[] {
  const { needs, needOf } = needsOf(problem);
  const visits = days.flatMap(({ team, day, stops }) =>
    stops.flatMap(({ task }, stop): Done[] =>
      task === undefined ? [] : [{ task, team, day, stop }],
    ),
  );
  const firstOf = new Map(visits.toReversed().map((done) => [needOf[done.task]!, done]));

  const repeatFaults = (done: Done): Fault[] => {
    const first = firstOf.get(needOf[done.task]!)!;
    if (first === done) return [];
    if (first.task === done.task) return [{ cause: 'repeated' }];
    return [{ cause: 'groupRepeated', other: first.task }];
  };
  const orderFaults = (done: Done): Fault[] =>
    needs[needOf[done.task]!]!.earlier.flatMap((need): Fault[] => {
      const first = firstOf.get(need);
      if (first && precedes(first, done)) return [];
      return [{ cause: 'outOfOrder', waitsFor: first?.task ?? needs[need]!.tasks[0]! }];
    });

  return visits.flatMap((done) => {
    const { task, ...where } = done;
    const faults = [dayFaults(problem.tasks[task]!, done), repeatFaults(done), orderFaults(done)];
    return faults.flat().map((fault) => ({ ...where, ...fault }));
  });
}

function precedes(first: Done, second: Done): boolean {
  if (first.day !== second.day) return first.day < second.day;
  return first.team === second.team && first.stop < second.stop;
}

function dayFaults(task: WeekTask, { team, day }: Done): Fault[] {
  const { pin, firstDay = 0, lastDay = Infinity } = task;
  const faults: Fault[] = [];
  if (pin && !isOpenTo(task, team, day)) faults.push({ cause: 'pinMoved' });
  if (day < firstDay) faults.push({ cause: 'tooEarly', days: firstDay - day });
  if (day > lastDay) faults.push({ cause: 'tooLate', days: day - lastDay });
  return faults;
}
