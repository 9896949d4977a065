import { isDeepStrictEqual } from 'node:util';
import {
  FORM_STANDINGS,
  type FormCounts,
  type KeptForm,
  type ListedForm,
  type RecordedForms,
  type SavedForms,
} from '../../../src-shared/records/forms.ts';
import type { RecordedVisit } from '../../../src-shared/records/records.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { restoreForms, saveForms } from '../../store/forms.ts';
import { type Project, transact } from '../../store/project.ts';
import { withSavedRows } from '../../store/records/corrections.ts';
import { takeBack } from '../records/corrections.ts';
import { isMendedBy, movesAfter, moveSites } from '../records/move-sites.ts';
import { saveReviewed, withTasks } from '../records/save-reviewed.ts';
import { siteNamer } from '../sites/site-finder.ts';
import type { FormJudgement, JudgedForm } from './judge-forms.ts';

function sourceOf({ latest: { file, row } }: KeptForm): Message {
  return row ? say('returned.sourceRow', { file, row }) : say('returned.source', { file });
}

export const isChange = ({ standing }: JudgedForm): boolean =>
  standing === 'new' || standing === 'corrected' || standing === 'completes';

const remarksOf = (judged: JudgedForm): Message[] =>
  isChange(judged) ? [...judged.remarks, ...judged.findings.map(({ message }) => message)] : [];

/** For a screen: each with the stop that its visit answers, those that need a person first. */
export function listedForms(
  project: Project,
  judged: readonly JudgedForm[],
  review?: FormJudgement['review'],
): ListedForm[] {
  const changes = review ? withTasks(project, review).changes : [];
  const answered = new Map(changes.map(({ after }) => [after!.id, after as RecordedVisit]));
  const siteName = siteNamer(project);
  const listed = judged.map((each): ListedForm => {
    const { form, standing, reason, mayOverrule, clash, visit } = each;
    const entry = visit ? (answered.get(visit.id) ?? visit) : each.entry;
    const site = entry.siteId ? siteName(entry.siteId) : (form.latest.answers.site ?? '');
    const source = sourceOf(form);
    return {
      id: form.id,
      source,
      site,
      entry,
      standing,
      reason,
      mayOverrule,
      clash,
      remarks: remarksOf(each),
    };
  });
  const ranks = ({ standing, entry: { planStop: on } }: ListedForm): number[] => [
    FORM_STANDINGS.indexOf(standing),
    ...(on ? [on.planId, on.day, on.team, on.stop, on.unit] : [Infinity]),
  ];
  return listed.sort(
    (a, b) =>
      ranks(a)
        .map((rank, at) => rank - ranks(b)[at]!)
        .find(Boolean) ?? 0,
  );
}

export interface FormSaving {
  /** What the project had of each form, by id. */
  kept: ReadonlyMap<string, KeptForm | undefined>;
  /** The forms to tell of. The others were only tried again, and are told of if they now fit. */
  named: ReadonlySet<string>;
  /** It goes into the history. */
  reason: string;
  moveSites?: boolean;
}

export const isOfNote = (judged: JudgedForm, named: FormSaving['named']): boolean =>
  named.has(judged.form.id) || judged.standing !== 'inTray';

/** Saves judged forms and their visits, in the caller's transaction. */
export function saveJudged(
  project: Project,
  { judged, review }: FormJudgement,
  { kept, named, reason, moveSites: mayMove }: FormSaving,
): RecordedForms {
  const visited = judged.flatMap(({ visit }) => visit ?? []);
  const moves = mayMove ? movesAfter(project, review, visited) : [];
  const { result, saved } = withSavedRows(project, () => saveReviewed(project, review, reason));
  if (moves.length > 0) moveSites(project, moves, reason);
  const visits = new Map(result.map(({ after }) => [after!.id, after as RecordedVisit]));

  function settled({ form, standing, visit, isSecond }: JudgedForm): KeptForm {
    if (form.state !== 'inTray' || standing === 'inTray') return form;
    const { answers, photoId } = form.latest;
    const uuid = visit ? (visits.get(visit.id) ?? visit).uuid : form.told!.visit;
    const told = { answers, photoId, visit: uuid, isSecond: isSecond ?? form.told!.isSecond };
    return { ...form, state: 'recorded', told };
  }

  const changed = judged.map(settled).filter((form) => !isDeepStrictEqual(form, kept.get(form.id)));
  const told = judged.filter((each) => isOfNote(each, named));
  const warnings = told.flatMap((each) => {
    const findings = each.findings.filter((finding) => !isMendedBy(moves, finding));
    const source = sourceOf(each.form);
    return each.reason
      ? say('returned.setAside', { source, reason: each.reason })
      : remarksOf({ ...each, findings }).map((remark) =>
          say('returned.remark', { source, remark }),
        );
  });
  const counts = FORM_STANDINGS.map((wanted) => [
    wanted,
    told.filter(({ standing }) => standing === wanted).length,
  ]);
  return {
    counts: Object.fromEntries(counts) as FormCounts,
    admitted: review.admitted.length,
    warnings: [
      ...moves.map(({ site, metres }) =>
        say('records.siteMoved', { site, metres, distance: { metres } }),
      ),
      ...warnings,
    ],
    saved: { visits: saved, forms: saveForms(project, changed) },
  };
}

/** After Undo the forms are as if they had never been brought. Redo is taking its rows back in turn. */
export function takeBackForms(project: Project, saved: SavedForms, reason: string): SavedForms {
  return transact(project, () => ({
    visits: saved.visits && takeBack(project, saved.visits, reason),
    forms: saved.forms && restoreForms(project, saved.forms),
  }));
}
