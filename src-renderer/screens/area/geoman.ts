// Geoman finds Leaflet on the window, so Leaflet has to be loaded first.
import 'leaflet';
import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';
import type { Layer, Map } from 'leaflet';

const { PM } = window.L;

// Otherwise it would attach itself to every layer on every screen.
PM.setOptIn(true);

/** Gives a map or a layer its `pm`. */
export function withGeoman<Target extends Map | Layer>(target: Target): Target {
  Object.assign(target.options, { pmIgnore: false });
  PM.reInitLayer(target as Layer);
  return target;
}
