import { describe, expect, it } from 'vitest';
import { csv, imported } from './importing.ts';
import { JUNE, read, table } from './small-tables.ts';

/** Two sites for June, with one more column. */
const withColumn = (header: string, first: string, second: string) =>
  read(table(`start,end,${header}`, `${JUNE},${first}`, `${JUNE},${second}`));

describe('a status', () => {
  it.each([
    'Not OK',
    'Never recovered',
    'Retrieved - no data',
    'Mal funcionamiento',
    'No estaba funcionando',
    'funktionslos',
    'außer Betrieb',
    'HS',
    'вышла из строя',
    'не сработала',
    'rubata',
  ])('of "%s" is a loss', async (word) => {
    expect((await withColumn('Status', 'ok', word)).nights).toEqual(['30', '0']);
  });

  it.each(['Not retrieved', 'Removed by poachers', 'No se activó', 'не снята'])(
    'of "%s" does not pass for a good one',
    async (word) => {
      expect((await withColumn('Status', 'ok', word)).warnings).toContain(
        `"${word}" is not understood`,
      );
    },
  );

  it.each(['RAS', 'i.O.', 'OK - no problems', 'no_damage', 'Working well'])(
    'of "%s" is good',
    async (word) => {
      expect(await withColumn('Status', 'ok', word)).toMatchObject({
        nights: ['30', '30'],
        warnings: '',
      });
    },
  );

  it.each([
    '¿La cámara estaba funcionando?',
    'Was the camera still working when you arrived?',
    'cam_ok',
  ])('answers "%s"', async (header) => {
    expect((await withColumn(header, 'yes', 'no')).nights).toEqual(['30', '0']);
  });

  it('in an unknown language is warned of', async () => {
    expect((await withColumn('Tila', 'ok', 'varastettu')).warnings).toContain('"Tila"');
  });

  it('is not the state of the surroundings', async () => {
    expect((await withColumn('Site condition', 'good', 'burnt')).nights).toEqual(['30', '30']);
    expect((await withColumn('Habitat', 'meadow', 'flooded forest')).warnings).toBe('');
    expect((await withColumn('Trail', 'Ridge', 'Lost Creek')).warnings).toBe('');
  });
});

it.each(['Zona,Huso', 'Zone,UTM zone'])(
  'takes the UTM zone from the second of %s',
  async (headers) => {
    const { sites } = await imported({
      sites: csv(`site,${headers},x,y`, 'Oak,11,19T,317450,4880150'),
    });
    expect(sites[0]!.lon).toBeCloseTo(-71.28, 1);
  },
);

it('prefers names under an unknown header to waypoints that change with each visit', async () => {
  const { names, nights } = await read(
    csv(
      'Waypoint,Paikka,lat,lon,start,end',
      `101,Sungai,50.1,5.2,${JUNE}`,
      `102,Bukit,50.2,5.2,${JUNE}`,
      '117,Sungai,50.1,5.2,2024-08-01,2024-08-11',
    ),
  );
  expect([names, nights]).toEqual([
    ['Sungai', 'Bukit'],
    ['30+10', '30'],
  ]);
});

it.each(['2024-01-01,2025-01-05', '2024-09-01,2025-12-01'])(
  'doubts %s among deployments of three months',
  async (dates) => {
    const usual = '2024-09-01,2024-12-01';
    const { warnings } = await read(table('start,end', usual, dates, usual));
    expect(warnings).toMatch(/row 3.*unusually long/);
  },
);

describe('a form', () => {
  it('has its own times known after a spreadsheet has saved them', async () => {
    const result = await read(
      table('start,end,date_out,date_in,_uuid', `7/20/2024 9:00,7/20/2024 9:05,${JUNE},u`),
    );
    expect(result).toMatchObject({ nights: ['30'], warnings: '' });
  });

  it('keeps nothing that shifts between exports', async () => {
    const { records } = await read(table('start,end,_id,_uuid,_index,Team', `${JUNE},7,u,1,North`));
    expect(JSON.stringify(records)).toContain('Team');
    expect(JSON.stringify(records)).not.toMatch(/_index|_uuid/);
  });
});

describe('a pair in one row', () => {
  it.each(['Camera1,Camera2', 'Left camera,Right camera', 'Cámara A,Cámara B'])(
    'is read from %s',
    async (headers) => {
      const { nights, effort } = await withColumn(headers, 'K1,K2', ',K3');
      expect(nights).toEqual(['30+30', '30']);
      expect(effort.map(({ camera }) => camera).sort()).toEqual(['K1', 'K2', 'K3']);
    },
  );

  it('has a status and an id for each camera', async () => {
    const { effort } = await read(
      table('start,end,deploymentID,Cam1,Status1,Cam2,Status2', `${JUNE},D,K1,ok,K2,stolen`),
    );
    expect(effort).toMatchObject([
      { deployment: 'D', camera: 'K1', nights: '30' },
      { deployment: 'D/2', camera: 'K2', nights: '0' },
    ]);
  });

  it('is not a camera that was noted at a check', async () => {
    const { nights, warnings } = await read(
      table('start,end,Cam1,Check,Cam2', `${JUNE},K1,2024-06-15,K2`),
    );
    expect(nights).toEqual(['30']);
    expect(warnings).toContain('"Cam2" were left out');
  });
});

describe('a count that the dates do not explain', () => {
  it.each([
    ['Days not working', '0', '10'],
    ['Días inactiva', '0', '10'],
    ['Trap nights', '31', '20'],
  ])('is named under %s', async (header, first, second) => {
    expect((await withColumn(header, first, second)).warnings).toContain(
      `"${header}" has "${second}" in row 3`,
    );
  });

  it('is not one that counts the days otherwise', async () => {
    expect((await withColumn('Trap nights', '31', '29')).warnings).toBe('');
  });
});

it.each(['Lado', 'Montaje'])('tells the rows of a pair apart by %s', async (header) => {
  const rows = ['Oak,50.1', 'Elm,50.2'].flatMap((site) =>
    ['izquierda', 'derecha'].map((side) => `${site},5.2,${side},${JUNE}`),
  );
  const { nights } = await read(csv(`Estación,lat,lon,${header},Instalación,Retiro`, ...rows));
  expect(nights).toEqual(['30+30', '30+30']);
});

it('takes no measure for the second camera of a pair', async () => {
  expect((await withColumn('Camera,Camera (m)', 'K1,0.5', 'K2,0.4')).nights).toEqual(['30', '30']);
});

it("takes no camera's model for a failure", async () => {
  expect((await withColumn('Notes', 'Reconyx HS2X', '')).warnings).toBe('');
});

it.each([
  'Не работала с,Не работала по',
  'Panne du,Panne au',
  'Sin funcionar desde,Sin funcionar hasta',
])('reads a failure from %s', async (headers) => {
  const result = await withColumn(headers, ',', '2024-06-10,2024-06-15');
  expect(result).toMatchObject({ nights: ['30', '24'], warnings: '' });
});

it.each([
  ['Status', '1', '0'],
  ['Retrieved?', 'yes', 'no'],
  ['Active at retrieval', 'yes', 'no'],
  ['Camera status', 'toimii', 'varastettu'],
])('names a doubtful "%s"', async (header, first, second) => {
  expect((await withColumn(header, first, second)).warnings).toContain(`"${header}" may tell`);
});

it("takes the camera's position, and not that of the car", async () => {
  const sites = csv(
    'site,Parking lat,Parking lon,Camera lat,Camera lon',
    'Oak,50.1,5.2,50.11,5.21',
  );
  expect((await imported({ sites })).sites).toMatchObject([{ lat: 50.11, lon: 5.21 }]);
});

it("takes the camera's dates, and not those of the survey", async () => {
  const headers = 'Survey start,Survey end,Camera set,Camera retrieved';
  expect((await read(table(headers, `2024-05-01,2024-08-01,${JUNE}`))).nights).toEqual(['30']);
});

it.each(['Startdatum,Einddatum', 'Startdatum,Slutdatum', 'Data inizio,Data fine'])(
  'reads %s',
  async (headers) => {
    const rows = csv(`Sito,Latitudine,Longitudine,${headers}`, `Oak,50.1,5.2,${JUNE}`);
    expect((await read(rows)).nights).toEqual(['30']);
  },
);

it('has no doubt of a low battery', async () => {
  expect((await withColumn('Battery', 'OK', 'low')).warnings).toBe('');
});

it.each(['ID,Sito', 'Nr,Stanowisko', 'No,Lokasi'])(
  'names sites from the second of %s',
  async (headers) => {
    const sites = csv(`${headers},lat,lon`, '1,Oak,50.1,5.2', '2,Elm,50.2,5.2');
    expect((await imported({ sites })).names).toEqual(['Oak', 'Elm']);
  },
);
