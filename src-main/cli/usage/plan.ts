import type { Command } from 'commander';

export function addPlan(program: Command): void {
  program.command('plan');
}
