import { expect, it } from 'vitest';
import { field } from './field.ts';

it('reads loose case, past tenses and rows out of order', async () => {
  const survey = field();
  await survey.recordTable([
    ' Site ;TASK;Date;Camera;Status',
    'ridge;Placed;2 March 2024;K1;',
    'Ridge;place;30.3.24;K2;',
    'Ford;place;30.3.24;k1;not visited',
    'RIDGE;collected;30.03.2024;k1;ok',
  ]);
  expect(await survey.effort()).toEqual(['Ridge K1 28', 'Ridge K2']);
});

it('takes a camera in another letter case for the same one', async () => {
  const survey = field();
  await survey.record('Ridge,place,2024-03-02,K1,,');
  await expect(survey.record('Ford,place,2024-03-05,k1,,')).rejects.toThrow('twoPlaces');
});

it('names the columns that it passed over', async () => {
  const lines = ['site,task,date,outcom,empty', 'Ridge,place,2024-03-02,skipped,'];
  expect((await field().recordTable(lines)).warnings).toContain('the column outcom is kept');
});

it('doubts a second camera that joins an older one, but not a pair or a swap', async () => {
  const survey = field();
  const pair = await survey.record('Ridge,place,2024-03-02,K1,,', 'Ridge,place,2024-03-02,K2,,');
  await survey.record('Ford,place,2024-03-02,K3,,');
  const swap = await survey.record('Ford,place,2024-03-09,K4,,', 'Ford,collect,2024-03-09,K3,,');
  expect(pair.warnings + swap.warnings).not.toMatch(/as a pair/);
  expect((await survey.record('Ford,place,2024-03-16,K5,,')).warnings).toContain('K4');
});

it('says that plans still lead to the site when the camera stands apart from it', async () => {
  const lines = ['site,task,date,true_lat,true_lon', 'Ridge,place,2024-03-02,50.12445,5.12345'];
  const { warnings } = await field().recordTable(lines);
  expect(warnings).toMatch(/111 m.*move the site to 50\.124450, 5\.123450/);
});

it('refuses a true position whose letters show that it is swapped', async () => {
  const lines = ['site,task,date,true_lat,true_lon', 'Ridge,place,2024-03-02,5.12345 E,50.12345 N'];
  await expect(field().recordTable(lines)).rejects.toThrow('bad.angle');
});
