import { inflateSync, zstdDecompressSync } from 'node:zlib';
import { type BaseDecoder, type GeoTIFFImage, getDecoder, type Pool } from 'geotiff';

type Parameters = BaseDecoder['parameters'] & { LercParameters?: number[] };
type Bytes = ArrayBufferLike;

const DEFLATE = [8, 32946];
const LERC = 34887;
const HORIZONTAL_PREDICTOR = 2;
const INTERLEAVED = 1;

/**
 * The library's decoders, mended where they would give wrong heights without a word, and kept from
 * unpacking more than `blockBytes`. `readRasters` takes other decoders only in the shape of a pool.
 */
export function decodersFor(image: GeoTIFFImage, blockBytes: number): Pool {
  async function decoderFor(compression: number, parameters: Parameters): Promise<BaseDecoder> {
    const decoder = await getDecoder(compression, parameters);
    const limit = { maxOutputLength: 2 * blockBytes + 1024 };
    if (DEFLATE.includes(compression)) {
      decoder.decodeBlock = (bytes) => ownBuffer(inflateSync(new Uint8Array(bytes), limit));
    } else if (compression === LERC) {
      decoder.decodeBlock = (bytes) => decodeLerc(bytes, parameters, limit);
    }
    if (!image.littleEndian && parameters.predictor === HORIZONTAL_PREDICTOR) {
      predictInLittleEndian(decoder, image.getSampleByteSize(0));
    }
    return decoder;
  }

  function bindParameters(
    compression: number,
    parameters: Parameters,
  ): Pick<BaseDecoder, 'decode'> {
    let decoder: Promise<BaseDecoder> | undefined;
    return {
      decode: async (bytes) =>
        (await (decoder ??= decoderFor(compression, parameters))).decode(bytes),
    };
  }
  return { bindParameters } as unknown as Pool;
}

function ownBuffer(bytes: Uint8Array): ArrayBuffer {
  return new Uint8Array(bytes).buffer;
}

/** The library drops LERC's mask, which leaves 0 m where there is no data. */
async function decodeLerc(
  bytes: Bytes,
  parameters: Parameters,
  limit: { maxOutputLength: number },
): Promise<Bytes> {
  const { default: Lerc } = await import('lerc');
  const unpack = [undefined, inflateSync, zstdDecompressSync][parameters.LercParameters?.[1] ?? 0];
  const packed = unpack ? ownBuffer(unpack(new Uint8Array(bytes), limit)) : bytes;
  const returnPixelInterleavedDims = parameters.planarConfiguration === INTERLEAVED;
  const { pixels, mask } = Lerc.decode(packed, { returnPixelInterleavedDims });
  const values = pixels[0]!;
  mask?.forEach((hasData, cell) => {
    if (!hasData) values[cell * (values.length / mask.length)] = NaN;
  });
  return values.buffer;
}

/** The library adds up differences in this computer's byte order, whatever the file's. */
function predictInLittleEndian(decoder: BaseDecoder, sampleBytes: number): void {
  const swapped = (bytes: Bytes): Bytes => {
    if (sampleBytes === 2) Buffer.from(bytes).swap16();
    if (sampleBytes === 4) Buffer.from(bytes).swap32();
    return bytes;
  };
  const [decode, decodeBlock] = [decoder.decode.bind(decoder), decoder.decodeBlock.bind(decoder)];
  decoder.decodeBlock = async (bytes) => swapped(await decodeBlock(bytes));
  decoder.decode = async (bytes) => swapped(await decode(bytes));
}
