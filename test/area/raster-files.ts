export const auxXml = (dataset: string, band = '') =>
  Buffer.from(`<PAMDataset>${dataset}<PAMRasterBand band="1">${band}</PAMRasterBand></PAMDataset>`);

/** A directory and its cells, one row of up to eight bits, to be put at `start` in a TIFF. */
function maskImage(shown: number[], start: number) {
  const tags = { 254: 4, 256: shown.length, 257: 1, 258: 1, 262: 4, 273: start + 100, 279: 1 };
  const image = Buffer.alloc(101);
  image.writeUInt16LE(Object.keys(tags).length);
  Object.entries(tags).forEach(([id, value], index) => {
    image.set(Buffer.from(Uint16Array.of(Number(id), 4, 1, 0, value, 0).buffer), 2 + 12 * index);
  });
  image[100] = parseInt(shown.join('').padEnd(8, '0'), 2);
  return image;
}

export const maskTiff = (shown: number[]) =>
  Buffer.concat([Buffer.from('II*\0\x08\0\0\0', 'latin1'), maskImage(shown, 8)]);

/** Adds a mask as the second image of a TIFF from `geoTiff`. */
export function withMask(tiff: Buffer, shown: number[]) {
  const file = Buffer.concat([tiff, maskImage(shown, tiff.length)]);
  file.writeUInt32LE(tiff.length, 10 + 12 * tiff.readUInt16LE(8));
  return file;
}
