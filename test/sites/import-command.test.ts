import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { trapline } from '../support/cli.ts';
import { scratchFile, scratchPath } from '../support/scratch.ts';

it('leaves no project behind a refusal, and creates one once the columns are named', () => {
  const project = scratchPath('survey.trapline');
  const sites = scratchFile('sites.csv', 'Kohde,P,I\nA,61.5,23.7\nB,sixty,23.8\n');
  const refused = trapline('import', project, '--sites', sites);
  expect(refused).toMatchObject({ status: 1, stdout: '' });
  expect(refused.stderr).toContain('--column');
  expect(readdirSync(dirname(project))).toEqual([]);

  const done = trapline(
    'import',
    project,
    '--sites',
    sites,
    '--column',
    'lat=P',
    '--column',
    'lon=I',
  );
  expect(done.status).toBe(0);
  expect(done.stdout).toContain('Sites: 1 added.');
  expect(done.stderr).toContain('row 3 ("B") was left out');
});
