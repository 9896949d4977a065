import { importFiles } from '../../src-main/app/import/import-files.ts';
import { quietJob } from '../../src-main/workers/job.ts';
import { scratchFile, scratchProject } from '../support/scratch.ts';
import { longHistory } from './long-history.ts';
import { peakMegabytes, report, timed } from './measure.ts';

const deployments = [scratchFile('history.csv', longHistory(5_000))];
const project = scratchProject();

for (const what of ['import 5,000 sites and 50,000 deployments', 'import the same file again']) {
  const before = process.cpuUsage();
  const { seconds } = await timed(() => importFiles(project, { deployments }, quietJob()));
  const { user, system } = process.cpuUsage(before);
  const figure = `${seconds.toFixed(1)} s (processor ${((user + system) / 1e6).toFixed(1)} s), ${peakMegabytes()} MB`;
  report(what, figure, { text: '10 s', met: seconds < 10 });
}
