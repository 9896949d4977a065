import { type Coords, type DoneCallback, GridLayer } from 'leaflet';
import { mapApi } from '../../src-shared/api/map.ts';
import { takeTurns } from '../../src-shared/take-turns.ts';
import type { Bounds } from '../../src-shared/terrain/geo.ts';
import {
  MARGIN_SAMPLES,
  type ReliefTile,
  SAMPLE_PIXELS,
  TILE_PIXELS,
} from '../../src-shared/terrain/map.ts';
import type { Wording } from '../../src-shared/text/wording.ts';
import { call } from '../client/call.ts';
import { toLatLngBounds } from './use-map.ts';

type Pen = CanvasRenderingContext2D;

const CONTOUR_COLOUR = '#7a5c38';
/** A label this near an edge would be cut by it. */
const LABEL_INSET = 30;
const SHORTEST_LABELLED_POINTS = 50;

/** The server draws one tile at a time, and a queue of them there would hold up the panel's queries. */
const inTurn = takeTurns();

function drawLines(pen: Pen, lines: number[][], isIndex: boolean): void {
  pen.beginPath();
  for (const line of lines) {
    pen.moveTo(line[0]!, line[1]!);
    for (let at = 2; at < line.length; at += 2) pen.lineTo(line[at]!, line[at + 1]!);
  }
  Object.assign(pen, {
    strokeStyle: CONTOUR_COLOUR,
    lineWidth: isIndex ? 1.1 : 0.7,
    globalAlpha: isIndex ? 0.55 : 0.32,
  });
  pen.stroke();
}

/** Writes along the middle of a line, never upside down. */
function drawLabel(pen: Pen, line: number[], text: string): void {
  if (line.length < 2 * SHORTEST_LABELLED_POINTS) return;
  const at = 2 * Math.floor(line.length / 4);
  const [x, y] = [line[at]!, line[at + 1]!];
  if (Math.min(x, y, TILE_PIXELS - x, TILE_PIXELS - y) < LABEL_INSET) return;
  pen.save();
  pen.translate(x, y);
  pen.rotate(Math.atan((line[at + 9]! - line[at - 7]!) / (line[at + 8]! - line[at - 8]!)));
  Object.assign(pen, { font: '10px sans-serif', textAlign: 'center', textBaseline: 'middle' });
  Object.assign(pen, { globalAlpha: 0.7, strokeStyle: '#eeeee0', lineWidth: 3 }).strokeText(
    text,
    0,
    0,
  );
  Object.assign(pen, { globalAlpha: 1, fillStyle: CONTOUR_COLOUR }).fillText(text, 0, 0);
  pen.restore();
}

async function drawTile(
  canvas: HTMLCanvasElement,
  tile: ReliefTile,
  words: Wording,
): Promise<void> {
  const image = Object.assign(new Image(), { src: tile.image });
  await image.decode();
  canvas.width = canvas.height = Math.round(TILE_PIXELS * devicePixelRatio);
  const pen = canvas.getContext('2d')!;
  pen.scale(canvas.width / TILE_PIXELS, canvas.width / TILE_PIXELS);
  pen.lineJoin = 'round';
  const margin = MARGIN_SAMPLES * SAMPLE_PIXELS;
  pen.drawImage(image, -margin, -margin, TILE_PIXELS + 2 * margin, TILE_PIXELS + 2 * margin);
  for (const { lines, isIndex } of tile.contours) drawLines(pen, lines, isIndex);
  for (const { lines, metres } of tile.contours.filter(({ isIndex }) => isIndex)) {
    for (const line of lines) drawLabel(pen, line, words.height(metres));
  }
}

/** Hillshade and contours from the project's own elevation, so the map needs no network. */
export class ReliefLayer extends GridLayer {
  readonly #words: Wording;

  constructor(bounds: Bounds, words: Wording, opacity: number) {
    super({
      pane: 'relief',
      className: 'relief',
      tileSize: TILE_PIXELS,
      bounds: toLatLngBounds(bounds),
      opacity,
    });
    this.#words = words;
  }

  protected override createTile({ x, y, z }: Coords, done: DoneCallback): HTMLElement {
    const canvas = document.createElement('canvas');
    // Leaflet counts its zoom in tiles of half this size.
    const request = { x, y, z: z - 1, units: this.#words.locale.units };
    // A tile that has left the map while it waited is not worth drawing.
    inTurn(async () => (canvas.isConnected ? call(mapApi.tile, request) : null))
      .then((tile) => (tile ? drawTile(canvas, tile, this.#words) : undefined))
      .then(
        () => done(undefined, canvas),
        (error: Error) => done(error, canvas),
      );
    return canvas;
  }
}
