import type { Command } from 'commander';

export function addSolve(program: Command): void {
  program.command('solve');
}
