// The TIFF library's own decoders for these unpack into a list that grows without limit.

const [CLEAR, END, FIRST_ENTRY] = [256, 257, 258];
const [FEWEST_BITS, MOST_BITS] = [9, 12];

/** TIFF's LZW, up to `mostBytes`. */
export function unpackLzw(packed: Uint8Array, mostBytes: number): ArrayBuffer {
  const bytes = new Uint8Array(mostBytes);
  // An entry is a stretch of what has been unpacked: from its start to the next entry's, inclusive.
  const starts = new Int32Array(2 ** MOST_BITS + 1);
  let [size, entry, bits, held, heldBits] = [0, FIRST_ENTRY, FEWEST_BITS, 0, 0];
  for (let at = 0; at < packed.length && size < mostBytes; at++) {
    held = (held << 8) | packed[at]!;
    heldBits += 8;
    if (heldBits < bits) continue;
    heldBits -= bits;
    const code = (held >> heldBits) & ((1 << bits) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      [entry, bits] = [FIRST_ENTRY, FEWEST_BITS];
      continue;
    }
    if (code >= entry) throw new RangeError(`LZW code ${code} is not in the table`);
    starts[entry++] = size;
    if (code < CLEAR) bytes[size++] = code;
    else for (let from = starts[code]!; from <= starts[code + 1]!;) bytes[size++] = bytes[from++]!;
    if (entry === 1 << bits && bits < MOST_BITS) bits++;
  }
  return firstOf(bytes, size);
}

const NO_RUN = 128;

/** PackBits, up to `mostBytes`. */
export function unpackBits(packed: Uint8Array, mostBytes: number): ArrayBuffer {
  const bytes = new Uint8Array(mostBytes);
  let size = 0;
  for (let at = 0; at < packed.length && size < mostBytes;) {
    const header = packed[at++]!;
    if (header > NO_RUN) {
      bytes.fill(packed[at++]!, size, (size += 257 - header));
    } else if (header < NO_RUN) {
      const plain = packed.subarray(at, (at += header + 1)).subarray(0, mostBytes - size);
      bytes.set(plain, size);
      size += plain.length;
    }
  }
  return firstOf(bytes, size);
}

/** A block that ends early must stay short, or its missing cells would be heights of 0. */
function firstOf({ buffer, length }: Uint8Array<ArrayBuffer>, size: number): ArrayBuffer {
  return size < length ? buffer.slice(0, size) : buffer;
}
