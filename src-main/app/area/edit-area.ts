import type { AreaEdit, RasterLayer } from '../../../src-shared/terrain/area.ts';
import { Refusal, say } from '../../../src-shared/text/message.ts';
import { deleteFeatures, listFeatures, putFeatures } from '../../store/area-features.ts';
import { listRasters, setRastersRemoved, showRasters } from '../../store/area-rasters.ts';
import { type Project, transact } from '../../store/project.ts';
import { noteDeleted } from './deleted-elements.ts';

/** Returns the edit that reverses this one, so that Undo and Redo are edits like any other. */
export function editArea(project: Project, edit: AreaEdit): AreaEdit {
  const { put, remove, rasters, versions } = edit;
  return transact(project, () => {
    const before = listFeatures(project, [...remove, ...put.flatMap(({ id }) => id ?? [])]);
    const existed = new Set(before.map(({ id }) => id));
    noteDeleted(project, listFeatures(project, remove), put);
    deleteFeatures(project, remove);
    const shown = versions && versionsOf(project, versions.layer);
    if (versions && !showRasters(project, versions.layer, versions.ids))
      throw new Refusal('area.rasterGone', { layer: say(`area.layer.${versions.layer}`) });
    return {
      ...(shown && { versions: shown }),
      put: before,
      remove: putFeatures(project, put).filter((id) => !existed.has(id)),
      rasters: rasters
        .filter(({ layer, removed }) => setRastersRemoved(project, layer, removed))
        .map(({ layer, removed }) => ({ layer, removed: !removed })),
    };
  });
}

export function versionsOf(project: Project, layer: RasterLayer): AreaEdit['versions'] {
  return { layer, ids: listRasters(project, layer).map(({ id }) => id) };
}
