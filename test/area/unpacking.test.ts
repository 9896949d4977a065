import { deflateSync, gzipSync, zstdCompressSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadElevation } from '../../src-main/app/area/load-area.ts';
import { gunzip } from '../../src-main/formats/archives.ts';
import { memoryFile } from '../../src-main/formats/input-file.ts';
import { unpackBits, unpackLzw } from '../../src-main/formats/rasters/tiff-unpacking.ts';
import { refusalOf } from '../support/refusal.ts';
import { scratchProject } from '../support/scratch.ts';
import { importArea, tiffFile } from './fixtures.ts';

/** As section 13 of the TIFF specification has it, with a table of strings. */
function packLzw(bytes: Uint8Array) {
  let table = new Map<string, number>();
  let [digits, word] = ['', ''];
  const write = (code: number) =>
    (digits += code.toString(2).padStart((258 + table.size).toString(2).length, '0'));
  function flush(next: string) {
    write(table.get(word) ?? word.charCodeAt(0));
    table.set(word + next, 258 + table.size);
    if (258 + table.size < 4094) return;
    write(256);
    table = new Map();
  }
  write(256);
  for (const letter of Buffer.from(bytes).toString('latin1')) {
    const goesOn = word === '' || table.has(word + letter);
    if (!goesOn) flush(letter);
    word = goesOn ? word + letter : letter;
  }
  flush('end');
  write(257);
  return Uint8Array.from(digits.match(/.{1,8}/g)!, (byte) => parseInt(byte.padEnd(8, '0'), 2));
}

it('unpacks LZW up to the size of a block, through every width of code', () => {
  const bytes = fc
    .constantFrom(1, 3, 255)
    .chain((max) => fc.uint8Array({ max, minLength: 1, maxLength: 9_000, size: 'max' }));
  fc.assert(
    fc.property(bytes, fc.integer({ min: 1, max: 18_000 }), (plain, most) =>
      Buffer.from(unpackLzw(packLzw(plain), most)).equals(plain.subarray(0, most)),
    ),
    { numRuns: 40 },
  );
});

it('unpacks PackBits up to the size of a block', () => {
  const packed = Uint8Array.of(254, 7, 128, 2, 1, 2, 3, 255, 9);
  for (const most of [2, 5, 8, 20]) {
    expect([...new Uint8Array(unpackBits(packed, most))]).toEqual(
      [7, 7, 7, 1, 2, 3, 9, 9].slice(0, most),
    );
  }
});

const HEIGHTS = Float32Array.of(100, 200, 300, 400);
const CELLS = new Uint8Array(HEIGHTS.buffer);
const PACKERS: [string, number, (bytes: Uint8Array) => Uint8Array][] = [
  ['Deflate', 8, deflateSync],
  ['Zstandard', 50_000, zstdCompressSync],
  ['LZW', 5, packLzw],
];

async function heightsIn(compression: number, strip: Uint8Array) {
  const project = scratchProject();
  const file = tiffFile(() => 0, { columns: 2, rows: 2, packed: { compression, strip } });
  await importArea(project, { elevation: [file] });
  return [...loadElevation(project)!.heights];
}

it.each(PACKERS)('reads a block in %s, and refuses a short one', async (_, compression, pack) => {
  expect(await heightsIn(compression, pack(CELLS))).toEqual([...HEIGHTS]);
  const short = pack(CELLS.subarray(0, 8));
  expect(await refusalOf(() => heightsIn(compression, short))).toContain('damaged');
});

it.each(PACKERS.slice(0, 2))('stops %s past the size of its block', async (_, code, pack) => {
  const swollen = pack(new Uint8Array(2 ** 20));
  expect(await refusalOf(() => heightsIn(code, swollen))).toContain('damaged');
});

it('tells a .gz that unpacks too far from a damaged one', async () => {
  const packed = gzipSync(new Uint8Array(3 * 2 ** 20));
  const refusal = (bytes: Uint8Array) =>
    refusalOf(() => gunzip(memoryFile('dem.asc.gz', bytes), 2 ** 20));
  expect(await refusal(packed)).toContain('more than 1 MB');
  expect(await refusal(packed.subarray(0, 100))).toContain('damaged');
});
