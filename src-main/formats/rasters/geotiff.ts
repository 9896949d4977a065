import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { Refusal } from '../../../src-shared/message.ts';
import { METRES_PER_FOOT } from '../../../src-shared/wording.ts';
import { type Affine, type CellWindow, toSystem } from '../../terrain/raster.ts';
import { metresPerHeightUnit, systemFromKeys, type TiffKeys } from '../crs/geokeys.ts';
import { type InputFile, parsing, readBeside } from '../input-file.ts';
import { readPrj } from '../crs/prj.ts';
import { type Band, BAND_CELLS, type RasterFile, withoutNoData } from './source.ts';
import { decodersFor } from './tiff-decoding.ts';

const PIXEL_IS_POINT = 2;
const ALPHA = 2;
const LONGEST_CREDIT = 300;
/** RGB and YCbCr. */
const PICTURE_KINDS = [2, 6];
/** A tile or strip is decoded whole. */
const LARGEST_BLOCK_BYTES = 2 ** 30;

interface Slice {
  offset: number;
  length: number;
}

/** Reads the first band of the first image. */
export async function openGeoTiff(file: InputFile): Promise<RasterFile> {
  const image = await firstImage(file);
  if (PICTURE_KINDS.includes(image.fileDirectory.getValue('PhotometricInterpretation') ?? 0)) {
    throw new Refusal('raster.picture', { file: file.name });
  }
  const blockBytes = image.getTileWidth() * image.getTileHeight() * image.getBytesPerPixel();
  if (!(blockBytes > 0 && blockBytes <= LARGEST_BLOCK_BYTES)) {
    throw new Refusal('geofile.damaged', { file: file.name });
  }
  const keys: TiffKeys = image.getGeoKeys() ?? {};
  const transform = transformOf(image, keys) ?? (await worldFileTransform(file));
  if (!transform) throw new Refusal('raster.noPosition', { file: file.name });
  const tags: Record<string, unknown> = (await image.getGDALMetadata(0)) ?? {};
  const copyright = (await image.fileDirectory.loadValue('Copyright'))
    ?.replaceAll('\0', ' ')
    .trim();
  const scaling = { scale: Number(tags.SCALE ?? 1), offset: Number(tags.OFFSET ?? 0) };
  const read = windowReader(image, blockBytes, scaling);

  async function* bands(window: CellWindow): AsyncGenerator<Band> {
    // Bands end where blocks do, so that no block is decoded twice.
    const blockRows = image.getTileHeight();
    const widest = Math.max(window.right - window.left, image.getTileWidth());
    const bandRows = blockRows * Math.ceil(BAND_CELLS / widest / blockRows);
    for (let top = window.top; top < window.bottom;) {
      const bottom = Math.min(window.bottom, (Math.floor(top / bandRows) + 1) * bandRows);
      yield { top, values: await parsing(file.name, () => read({ ...window, top, bottom })) };
      top = bottom;
    }
  }

  return {
    name: file.name,
    columns: image.getWidth(),
    rows: image.getHeight(),
    transform,
    system: systemFromKeys(keys) ?? (await readPrj(file)),
    metresPerUnit: metresPerUnitNamed(String(tags.UNITTYPE)) ?? metresPerHeightUnit(keys),
    credit: copyright?.slice(0, LONGEST_CREDIT),
    bands,
  };
}

function windowReader(
  image: GeoTIFFImage,
  blockBytes: number,
  { scale, offset }: { scale: number; offset: number },
): (window: CellWindow) => Promise<Float32Array> {
  const noData = image.getGDALNoData() ?? undefined;
  // The library fills the blocks that a sparse file leaves out with this, but with 0 for NaN.
  if (Number.isNaN(noData)) image.getGDALNoData = () => Infinity;
  const extraSamples = [...(image.fileDirectory.getValue('ExtraSamples') ?? [])];
  const samples = extraSamples.at(-1) === ALPHA ? [0, image.getSamplesPerPixel() - 1] : [0];
  const pool = decodersFor(image, blockBytes);

  return async ({ left, top, right, bottom }) => {
    const [raw, alpha] = await image.readRasters({
      window: [left, top, right, bottom],
      samples,
      pool,
    });
    const values = withoutNoData(raw!, noData);
    if (!alpha && scale === 1 && offset === 0) return values;
    return values.map((value, cell) => (alpha?.[cell] === 0 ? NaN : value * scale + offset));
  };
}

async function firstImage(file: InputFile): Promise<GeoTIFFImage> {
  const fetchSlice = async (slice: Slice): Promise<Slice & { data: ArrayBuffer }> => ({
    ...slice,
    data: (await file.read(slice.offset, slice.length)).buffer,
  });
  const tiff = await GeoTIFF.fromSource({
    fileSize: file.size,
    fetchSlice,
    fetch: (slices) => Promise.all(slices.map(async (slice) => (await fetchSlice(slice)).data)),
    close: async () => {},
  });
  return tiff.getImage();
}

function transformOf({ fileDirectory }: GeoTIFFImage, keys: TiffKeys): Affine | undefined {
  const matrix = fileDirectory.getValue('ModelTransformation');
  const tie = fileDirectory.getValue('ModelTiepoint');
  const scale = fileDirectory.getValue('ModelPixelScale');
  const half = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
  if (tie && scale) {
    const tied: Affine = [tie[3]!, scale[0]!, 0, tie[4]!, 0, -scale[1]!];
    return fromCorner(tied, tie[0]! + half, tie[1]! + half);
  }
  if (!matrix) return undefined;
  return fromCorner([3, 0, 1, 7, 4, 5].map((index) => matrix[index]) as Affine, half, half);
}

/** A world file gives the centre of the first cell. */
async function worldFileTransform(file: InputFile): Promise<Affine | undefined> {
  const numbers = (await readBeside(file, '.tfw'))?.trim().split(/\s+/).map(Number);
  if (numbers?.length !== 6) return undefined;
  return fromCorner([4, 0, 2, 5, 1, 3].map((index) => numbers[index]) as Affine, 0.5, 0.5);
}

/** Restates a transform whose origin lies at (column, row). */
function fromCorner(transform: Affine, column: number, row: number): Affine {
  const { x, y } = toSystem(transform, { x: -column, y: -row });
  return transform.with(0, x).with(3, y) as Affine;
}

function metresPerUnitNamed(unit: string): number | undefined {
  if (/^(m|met(re|er)s?)$/i.test(unit)) return 1;
  return /^(us[ _-]?)?(survey[ _-])?(ft|foot|feet)/i.test(unit) ? METRES_PER_FOOT : undefined;
}
