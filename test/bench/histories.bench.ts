import { emptyTally, runHistory } from '../records/random-history.ts';
import { scratchFolder } from '../support/scratch.ts';
import { report, timed } from './measure.ts';

const HISTORIES = 10_000;

process.env.TRAPLINE_HOME = scratchFolder();

const tally = emptyTally();
let disagreements = 0;
const { seconds } = await timed(() => {
  for (let seed = 0; seed < HISTORIES; seed++) {
    try {
      runHistory(seed, tally);
    } catch (error) {
      if (++disagreements <= 10) console.log((error as Error).message);
    }
  }
});
report(`histories of ${HISTORIES} that disagree with the model`, `${disagreements}`, {
  text: '0',
  met: disagreements === 0,
});
report(
  'they had',
  `${tally.visits} visits, ${tally.waited} of which waited, ${tally.lateSheets} late sheets and ${tally.corrections} corrections`,
);
report('time', `${seconds.toFixed(0)} s`);
