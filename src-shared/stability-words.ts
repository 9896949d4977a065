import { type Message, say } from './message.ts';
import type { PlanContent } from './plan.ts';
import { longestSeconds, type MapSummary, type WhatIf } from './stability.ts';
import type { Wording } from './wording.ts';

/** A gap of seconds still decides a verdict, so it is never told as "0 min". */
function gapText(seconds: number, { t, duration }: Wording): string {
  return seconds < 60 ? t('whatIf.underMinute') : duration(seconds);
}

/** The first of the aims on which the best plan beats the patched one. */
function gain(patched: PlanContent, best: PlanContent, wording: Wording): Message {
  const lastDay = (plan: PlanContent): number => plan.days.at(-1)?.day ?? 0;
  const tasks = patched.undone.length - best.undone.length;
  const days = lastDay(patched) - lastDay(best);
  const busiest = longestSeconds(patched) - longestSeconds(best);
  const travel = patched.travelSeconds - best.travelSeconds;
  if (tasks > 0) return say('whatIf.doesMore', { count: tasks });
  if (days > 0) return say('whatIf.endsSooner', { count: days });
  if (best.round.leastExposure || tasks < 0 || days < 0 || busiest < 0)
    return say('whatIf.meetsAims');
  if (busiest > 0 && best.round.teams.length > 1) {
    return say('whatIf.sparesBusiest', { time: gapText(busiest, wording) });
  }
  return travel > 0
    ? say('whatIf.saves', { time: gapText(travel, wording) })
    : say('whatIf.meetsAims');
}

/** The sentences that follow the verdict's name. */
export function explainWhatIf({ patched, best, order, split }: WhatIf, wording: Wording): string[] {
  const breaks = patched ? gain(patched, best, wording) : say('whatIf.noPatch');
  const isBestOpen = order === 'breaks' && best.status !== 'optimal';
  return [
    order === 'breaks' ? breaks : say(`whatIf.why.${order}`),
    ...(isBestOpen ? [say('whatIf.bestUnproven')] : []),
    ...(split ? [say(`whatIf.split.${split}`)] : []),
  ].map(wording.tell);
}

/** What a map shows, and how far it can be trusted. */
export function explainMap(summary: MapSummary, { t, distance }: Wording): string[] {
  const { keeps, shares, isExact, isCellByCell, isCropped, stride, cellMetres } = summary;
  if (shares.holds + shares.breaks + shares.unknown === 0) return [t('stability.nowhere')];
  const spacing = { distance: distance(cellMetres) };
  return [
    t(`stability.shares.${keeps}`, { holds: shares.holds, breaks: shares.breaks }),
    ...(shares.unknown > 0 ? [t('stability.unknownShare', { unknown: shares.unknown })] : []),
    t(isExact ? 'stability.exact' : 'stability.inexact'),
    ...(isCropped ? [t('stability.cropped')] : []),
    ...(stride > 1 ? [t(isCellByCell ? 'stability.coarse' : 'stability.sampled', spacing)] : []),
  ];
}
