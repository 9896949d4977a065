import type { Command } from 'commander';

export function addSeason(program: Command): void {
  program.command('season');
}
