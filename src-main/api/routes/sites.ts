import { sitesApi } from '../../../src-shared/api/sites.ts';
import { deleteSites, saveSites } from '../../app/records/edit-sites.ts';
import { addSites } from '../../app/sites/add-sites.ts';
import { listSites } from '../../store/sites.ts';
import { route } from '../route.ts';

// The file readers are loaded on first use: every screen waits for the list.
export const routes = [
  route(sitesApi.list, (_, { project }) => listSites(project)),
  route(sitesApi.add, (site, { project }) => addSites(project, [site])[0]!),
  route(sitesApi.save, ({ sites }, { project }) => saveSites(project, sites)),
  route(sitesApi.delete, ({ ids, isUndo }, { project }) => deleteSites(project, ids, isUndo)),
  route(sitesApi.readPosition, async ({ text }, { project }) => {
    const { readTypedPosition } = await import('../../app/sites/read-position.ts');
    return readTypedPosition(project, text);
  }),
  route(sitesApi.readPositions, async ({ text }, { project }) => {
    const { readTypedPositions } = await import('../../app/sites/read-position.ts');
    return readTypedPositions(project, text);
  }),
  route(sitesApi.preview, async ({ upload, kind, answers }, { project, uploadPath }) => {
    const { previewImport } = await import('../../app/import/preview-import.ts');
    return previewImport(project, uploadPath(upload), kind, answers);
  }),
  route(sitesApi.import, async ({ upload, kind, answers }, { project, job, uploadPath }) => {
    const { importFiles } = await import('../../app/import/import-files.ts');
    return importFiles(project, { ...answers, [kind]: [uploadPath(upload)] }, job);
  }),
];
