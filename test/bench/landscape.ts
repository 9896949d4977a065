import { FOREST, GRASS, type Scene } from '../walking/fixtures.ts';

/** Made-up hills, with patches of land cover. */
export const landscape: Scene = {
  height: (x, y) =>
    400 * Math.sin(x / 2100) * Math.cos(y / 1700) + 40 * Math.sin(x / 310 + y / 430),
  cover: (row, column) => (((row >> 4) * (column >> 3)) % 3 ? FOREST : GRASS),
};
