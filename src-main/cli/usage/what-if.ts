import type { Command } from 'commander';

export function addWhatIf(program: Command): void {
  program.command('what-if');
}
