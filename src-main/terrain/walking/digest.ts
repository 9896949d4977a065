const doubles = new Float64Array(8);
const halves = new Int32Array(doubles.buffer);

/** A whole number below 2^52 that tells lists of words apart. It is no defence against forgery. */
export function digestOfWords(words: Int32Array, count = words.length): number {
  let [high, low] = [0x243f6a88, 0x13198a2e];
  for (let index = 0; index < count; index++) {
    high = Math.imul(high ^ words[index]!, 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low + words[index]!, 0x85ebca6b);
    low ^= low >>> 13;
  }
  high = Math.imul(high ^ low, 0xc2b2ae35);
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** Of up to eight numbers. */
export function digestOfNumbers(...numbers: number[]): number {
  doubles.set(numbers);
  return digestOfWords(halves, 2 * numbers.length);
}

/** The digest of a set is the sum of its members', so their order does not matter. */
export const joinDigests = (some: number, more: number): number => (some + more) % 2 ** 52;
