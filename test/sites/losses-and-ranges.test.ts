import { describe, expect, it } from 'vitest';
import { JUNE, read, table } from './small-tables.ts';

const inJune = (headers: string, ...cells: string[]) =>
  read(table(`start,end,${headers}`, ...cells.map((cell) => `${JUNE},${cell}`)));

describe('a failure period in one cell', () => {
  it.each([
    '10-15 June',
    'June 10–15',
    '"June 10-15, 2024"',
    '10 Jun - 15 Jun 2024',
    '2024-06-10 to 2024-06-15',
    '10/06/2024-15/06/2024',
    '6/10 - 6/15',
    '10.-15.06.2024',
    'del 10 al 15 de junio',
    'с 10 по 15 июня',
    '10-12 June; 20-22 June',
  ])('is read from %s', async (cell) => {
    expect(await inJune('Malfunction', 'none', cell)).toMatchObject({
      nights: ['30', '24'],
      warnings: '',
    });
  });

  it('may stand among words of loss', async () => {
    expect((await inJune('Problem', '', '10-15 June', 'stolen')).nights).toEqual(['30', '24', '0']);
  });

  it.each(['10-15 August', '10-15 June; later too'])('is warned of as %s', async (cell) => {
    const { nights, warnings } = await inJune('Malfunction', '', cell);
    expect(nights).toEqual(['30', '30']);
    expect(warnings).toContain(`"${cell}" is not clear`);
  });
});

describe('a loss', () => {
  it.each(['Date stolen', 'Date lost', 'Fecha de robo'])('is dated by %s', async (header) => {
    const { nights, effort, warnings } = await inJune(header, '', '2024-06-11');
    expect([nights, warnings]).toEqual([['30', '10'], '']);
    expect(JSON.stringify(effort[1])).toContain('stolen');
  });

  it('is dated by its theft where it has no last working day', async () => {
    const rows = [',', ',2024-06-11', '2024-06-06,2024-06-11'];
    expect((await inJune('Last working,Date stolen', ...rows)).nights).toEqual(['30', '10', '5']);
  });

  it('is read from each of two flags', async () => {
    const { nights, warnings } = await inJune('Malfunction,Stolen', 'no,no', 'yes,no', 'no,yes');
    expect(nights).toEqual(['30', '0', '0']);
    expect(warnings).not.toContain('may tell');
  });

  it('is not a camera that is damaged but working', async () => {
    const { nights, warnings } = await inJune('Status', 'ok', 'flash broken but working');
    expect(nights).toEqual(['30', '30']);
    expect(warnings).toContain('is not understood');
  });

  it('is not one day lost', async () => {
    expect((await inJune('Days lost', '0', '1')).nights).toEqual(['30', '30']);
  });
});

describe('two dates under unknown headers', () => {
  it('are the start and the end, with a warning', async () => {
    const { nights, warnings } = await read(table('Haettu,Asennettu', '2024-07-01,2024-06-01'));
    expect(nights).toEqual(['30']);
    expect(warnings).toContain('"Asennettu" is taken as the start and "Haettu" as the end');
  });

  it('are asked about unless one is always later', async () => {
    const rows = [JUNE, '2024-07-01,2024-06-01'];
    await expect(read(table('Asennettu,Haettu', ...rows))).rejects.toThrow();
  });
});
