/** The package has no types of its own. */
declare module 'lerc' {
  interface Block {
    pixels: (Float32Array<ArrayBuffer> | Float64Array<ArrayBuffer> | Int32Array<ArrayBuffer>)[];
    /** 0 for each cell with no data. */
    mask?: Uint8Array | null;
  }
  const Lerc: {
    decode(bytes: ArrayBufferLike, options: { returnPixelInterleavedDims: boolean }): Block;
  };
  export default Lerc;
}
