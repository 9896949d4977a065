import { expect, it } from 'vitest';
import { formColumns, isFormExport, withoutGroups } from '../../src-main/formats/tables/forms.ts';

it('leaves the headers of other tables whole', () => {
  const headers = ['N/S', 'Kamera-Nr', 'start', 'GlobalID'];
  expect(isFormExport(headers)).toBe(false);
  expect(withoutGroups(headers)).toEqual(headers);
  expect(formColumns(headers, () => []).filter(Boolean)).toEqual([]);
});

it('drops groups, and takes the id that an edit does not change', () => {
  const headers = ['SubmissionDate', 'a-b-camera', 'a-gps-Latitude', 'meta-instanceID', 'KEY'];
  expect(withoutGroups(headers).slice(1, 3)).toEqual(['camera', 'gps-Latitude']);
  expect(formColumns(headers, () => [])).toEqual(['sent', undefined, undefined, 'shifting', 'id']);
});
