import { type Message, say } from './message.ts';
import type { PlanContent, UndoneTask } from './plan.ts';

export function undoneReason(plan: Pick<PlanContent, 'base'>, { reason }: UndoneTask): Message {
  return say(`undone.${reason}`, { base: plan.base.site });
}
