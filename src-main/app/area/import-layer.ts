import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ImportDone, ImportQuestion, LayerImport } from '../../../src-shared/api/area.ts';
import {
  type AreaEdit,
  type AreaFeature,
  RASTER_LAYERS,
} from '../../../src-shared/terrain/area.ts';
import { KNOWN_LEGENDS } from '../../../src-shared/terrain/legends.ts';
import { isSideFile } from '../../../src-shared/terrain/side-files.ts';
import { type Message, Refusal, say } from '../../../src-shared/text/message.ts';
import { listFeatures } from '../../store/area-features.ts';
import { type Project, transact } from '../../store/project.ts';
import { listActiveSites } from '../../store/sites.ts';
import type { Job } from '../../workers/job.ts';
import { versionsOf } from './edit-area.ts';
import { type AreaImport, prepareAreaImport } from './import-area.ts';

type Choices = Omit<LayerImport, 'uploads'>;

const LEGEND_TABLE = /\.(csv|tsv|xlsx?|ods)$/i;

/** Imports the files that were chosen for one layer on the Area screen, or asks what they leave open. */
export async function importLayer(
  project: Project,
  paths: readonly string[],
  choices: Choices,
  job: Job,
): Promise<ImportQuestion | ImportDone> {
  const request = requestFor(paths, choices);
  let prepared;
  try {
    prepared = await prepareAreaImport(project, request, listActiveSites(project), job);
  } catch (error) {
    const question = error instanceof Refusal && questionFrom(error.reason);
    if (question) return question;
    throw error;
  }
  const { warnings, apply } = prepared;
  const isLegendSettled = choices.legend !== undefined || request.legend !== undefined;
  const isSettled = {
    legend: isLegendSettled,
    layer: !choices.checksLayer,
    crs: false,
    heightUnit: false,
  };
  const question = warnings.map(questionFrom).find((found) => found && !isSettled[found.about]);
  if (question) return question;

  return transact(project, () => {
    const rasterLayer = RASTER_LAYERS.find((layer) => layer === choices.layer);
    const versions = (): AreaEdit['versions'] => rasterLayer && versionsOf(project, rasterLayer);
    const [before, shown] = [listFeatures(project), versions()];
    apply();
    const undo = editBack(listFeatures(project), before);
    if (!isDeepStrictEqual(versions(), shown)) undo.versions = shown;
    const hasChanged = undo.versions || undo.put.length + undo.remove.length > 0;
    return { warnings: warnings.map(forScreen), undo: hasChanged ? undo : null };
  });
}

function requestFor(paths: readonly string[], { layer, legend, ...options }: Choices): AreaImport {
  const table = layer === 'landcover' ? paths.find((path) => LEGEND_TABLE.test(path)) : undefined;
  const files = paths.filter((path) => path !== table && !isSideFile(path));
  if (files.length === 0 && !table) {
    throw new Refusal('area.onlySideFiles', { files: paths.map((path) => basename(path)) });
  }
  return {
    ...options,
    keepsOld: true,
    [layer]: files,
    legend: table ?? (legend === 'own' ? undefined : legend),
  };
}

/** Where the command line refuses or warns for want of an option, the screen asks. */
function questionFrom({ key, values }: Message): ImportQuestion | undefined {
  if (key === 'crs.needed') return { about: 'crs', text: say('area.ask.crs', values) };
  if (key === 'raster.tooHigh' || key === 'raster.metresAssumed') {
    return { about: 'heightUnit', text: say('area.ask.heightUnit', values) };
  }
  if (key === 'raster.looksLikeClasses') return { about: 'layer', text: say(key, values) };
  if (key === 'legend.unlisted' && resemblesKnownLegend(values?.codes as string[])) {
    return { about: 'legend', text: say('area.ask.legend', values) };
  }
  return undefined;
}

/** Rewords a warning whose advice names a command-line option. */
function forScreen(warning: Message): Message {
  return warning.key === 'legend.unlisted' ? say('area.setFactors', warning.values) : warning;
}

function resemblesKnownLegend(codes: readonly string[]): boolean {
  return Object.values(KNOWN_LEGENDS).some(
    (classes) =>
      2 * classes.filter(({ code }) => codes.includes(String(code))).length > codes.length,
  );
}

/** The edit that leads from `after` back to `before`. */
function editBack(after: readonly AreaFeature[], before: readonly AreaFeature[]): AreaEdit {
  const unchanged = new Set(after.map((feature) => JSON.stringify(feature)));
  const oldIds = new Set(before.map(({ id }) => id));
  const put = before.filter((feature) => !unchanged.has(JSON.stringify(feature)));
  const remove = after.map(({ id }) => id).filter((id) => !oldIds.has(id));
  return { put, remove, rasters: [] };
}
