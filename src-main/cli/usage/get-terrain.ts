import type { Command } from 'commander';

export function addGetTerrain(program: Command): void {
  program.command('get-terrain');
}
