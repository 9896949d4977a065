// Shorthand for WebAssembly text. The loops are written with it, so that they can be unrolled.
import { TILE } from '../lattice.ts';

export const int = (value: number): string => `(i32.const ${value})`;

export const ints = (value: number): string =>
  `(v128.const i32x4 ${value} ${value} ${value} ${value})`;

export const get = (local: string): string => `(local.get ${local})`;

export const set = (local: string, value: string): string => `(local.set ${local} ${value})`;

export const update = (local: string, operation: string, by: string): string =>
  set(local, `(${operation} ${get(local)} ${by})`);

/** Joins values in pairs, so that the processor can work on several at once. */
export function joined(operation: string, values: readonly string[]): string {
  if (values.length === 1) return values[0]!;
  const halves = [values.slice(0, values.length >> 1), values.slice(values.length >> 1)];
  return `(${operation} ${halves.map((half) => joined(operation, half)).join(' ')})`;
}

/** Picks four of the eight lanes of two vectors. */
export function lanes(picked: readonly number[], first: string, second: string): string {
  const bytes = picked.flatMap((lane) => [0, 1, 2, 3].map((byte) => 4 * lane + byte));
  return `(i8x16.shuffle ${bytes.join(' ')} ${first} ${second})`;
}

/** A vector holds four cells. These are the columns at which those of a row start. */
export const VECTORS = Array.from({ length: TILE / 4 }, (_, vector) => 4 * vector);

export const eachVector = (write: (column: number) => string): string =>
  VECTORS.map(write).join('\n');
