import { removeScratch } from '../support/scratch.ts';

process.on('exit', removeScratch);

export async function timed<Result>(work: () => Result | Promise<Result>) {
  const began = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - began) / 1000 };
}

/** The most that this process and its threads have held so far. */
export const peakMegabytes = () => Math.round(process.resourceUsage().maxRSS / 1024);

/** Prints one figure, and whether it meets its target if it has one. */
export function report(what: string, figure: string, target?: { text: string; met: boolean }) {
  const verdict = target ? (target.met ? 'ok  ' : 'MISS') : '    ';
  console.log(`${verdict}  ${what}: ${figure}${target ? ` (target: ${target.text})` : ''}`);
  if (target?.met === false) process.exitCode = 1;
}
