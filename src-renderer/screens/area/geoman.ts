// Geoman finds Leaflet on the window, so Leaflet has to be loaded first.
import { type Layer, type LayerEvent, type Map, Marker } from 'leaflet';
import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';

const { PM } = window.L;

// Otherwise it would attach itself to every layer on every screen.
PM.setOptIn(true);

/** Handles answer only to a pointer. The keyboard has the list of points, and need not stop at each. */
export function hideHandleFromKeyboard({ layer }: LayerEvent): void {
  const handle = layer instanceof Marker ? layer.getElement() : undefined;
  if (!handle?.classList.contains('marker-icon')) return;
  handle.removeAttribute('tabindex');
  handle.removeAttribute('role');
}

/** Gives a map or a layer its `pm`. */
export function withGeoman<Target extends Map | Layer>(target: Target): Target {
  Object.assign(target.options, { pmIgnore: false });
  PM.reInitLayer(target as Layer);
  return target;
}
