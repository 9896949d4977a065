type Numbers = Float64Array | Int32Array | Uint16Array;

/** A longer copy. */
export function grown<Array extends Numbers>(array: Array, length: number): Array {
  const copy = new (array.constructor as new (length: number) => Array)(length);
  copy.set(array);
  return copy;
}
