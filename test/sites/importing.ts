import { importFiles, type ImportRequest } from '../../src-main/app/import/import-files.ts';
import { listSites } from '../../src-main/store/sites.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { english } from '../support/refusal.ts';
import { scratchFile, scratchProject } from '../support/scratch.ts';

export const csv = (...lines: string[]) => [scratchFile('stations.csv', lines.join('\n'))];

export async function imported(request: ImportRequest, project = scratchProject()) {
  const { summary, warnings } = await importFiles(project, request, quietJob());
  const sites = listSites(project);
  return {
    project,
    sites,
    names: sites.map(({ name }) => name),
    summary: summary.map(english.tell).join('\n'),
    warnings: warnings.map(english.tell).join('\n'),
  };
}
