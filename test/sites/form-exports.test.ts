import { describe, expect, it } from 'vitest';
import { openStationFile } from '../../src-main/app/import/prepare-stations.ts';
import { readStations } from '../../src-main/formats/stations/read-stations.ts';
import { scratchProject } from '../support/scratch.ts';
import { csv } from './importing.ts';
import { JUNE, read, table } from './small-tables.ts';

describe('the export of a form', () => {
  const filledIn = '2024-07-02T09:00:01.120+02:00,2024-07-02T09:03:40.500+02:00';
  it.each([
    [
      'ODK Central',
      'SubmissionDate,start,end,visit-site,visit-camera,gps-Latitude,gps-Longitude,gps-Accuracy,setup-date,retrieval-date,meta-instanceID,KEY,SubmitterName',
      `2024-07-03T08:00:00.000Z,${filledIn},Oak,K1,50.1,5.2,4,${JUNE},uuid:2,row-1,Ana`,
    ],
    [
      'KoboToolbox',
      'start,end,today,g/site_info/name,g/camera,g/location,g/_location_latitude,g/_location_longitude,g/date_set,g/date_retrieved,_id,_uuid,_status',
      `${filledIn},2024-07-02,Oak,K1,50.1 5.2 300 4,50.1,5.2,${JUNE},row-1,u,submitted_via_web`,
    ],
    [
      'Survey123',
      'ObjectID,GlobalID,CreationDate,Creator,What is the site name?,Camera ID,Date deployed,Date retrieved,x,y',
      `1,row-1,7/2/2024 7:35:12 PM,ana,Oak,K1,${JUNE},5.2,50.1`,
    ],
    [
      'Epicollect5',
      'ec5_uuid,created_at,title,1_Site_name,2_Camera,lat_3_Location,long_3_Location,accuracy_3_Location,4_Date_camera_instal,5_Date_camera_retrie',
      `row-1,2024-07-02T07:00:00.000Z,Oak K1,Oak,K1,50.1,5.2,4,${JUNE}`,
    ],
  ])('is read as %s writes it', async (_, ...lines) => {
    const file = csv(...lines);
    const { sites, effort, warnings } = await read(file);
    expect(sites).toMatchObject([{ name: 'Oak', lat: 50.1, lon: 5.2 }]);
    expect(effort).toMatchObject([{ camera: 'K1', nights: '30' }]);
    expect(effort[0]!.deployment).not.toContain('row-1');
    expect(warnings).toBe('');
    const source = await openStationFile(scratchProject(), file[0]!, 'deployments', {});
    const { rows } = readStations(source.sheet, 'deployments', source, {});
    expect(rows[0]!.deployments).toMatchObject([{ id: '', rowId: 'row-1' }]);
  });

  it('starts when it was filled in, if it asks for no date', async () => {
    const { effort, warnings } = await read(table('start,end,_uuid', `${filledIn},u`));
    expect(effort).toMatchObject([{ start: '2024-07-02', end: '' }]);
    expect(warnings).toContain('when its form was filled in');
  });

  it('may have questions called start and end', async () => {
    const { nights } = await read(
      table('start,end,_uuid', '2024-06-01T10:00:00,2024-07-01T10:00:00,u'),
    );
    expect(nights).toEqual(['30']);
  });
});
