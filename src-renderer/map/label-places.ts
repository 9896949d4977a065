/** In pixels from the top left of the map. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface LabelledDot {
  x: number;
  y: number;
  radius: number;
  labelWidth: number;
}

const LABEL_HEIGHT = 16;
/** From the middle of a dot, which clears a numbered badge on it. */
const LABEL_OFFSET = 12;
const ZOOM_BUTTONS: Box = { x: 0, y: 0, width: 46, height: 118 };

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The most readable first: to the right, above, to the left, below. */
function placesAround({ x, y, radius, labelWidth: width }: LabelledDot): Box[] {
  const height = LABEL_HEIGHT;
  const offset = Math.max(LABEL_OFFSET, radius + 2);
  return [
    { x: x + offset, y: y - height / 2 },
    { x: x - width / 2, y: y - offset - height },
    { x: x - offset - width, y: y - height / 2 },
    { x: x - width / 2, y: y + offset },
  ].map((corner) => ({ ...corner, width, height }));
}

/**
 * A place for each dot's label that is on the map and covers no dot and no earlier label, or
 * undefined where there is none.
 */
export function placeLabels(
  dots: readonly LabelledDot[],
  size: { x: number; y: number },
): (Box | undefined)[] {
  const taken = dots.map(({ x, y, radius }): Box => ({
    x: x - radius,
    y: y - radius,
    width: 2 * radius,
    height: 2 * radius,
  }));
  const isFree = (box: Box): boolean =>
    Math.min(box.x, box.y, size.x - box.x - box.width, size.y - box.y - box.height) >= 0 &&
    !overlap(box, ZOOM_BUTTONS) &&
    !taken.some((other) => overlap(box, other));
  return dots.map((dot) => {
    const place = placesAround(dot).find(isFree);
    if (place) taken.push(place);
    return place;
  });
}
