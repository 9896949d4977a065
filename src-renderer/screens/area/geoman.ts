// Geoman finds Leaflet on the window, so Leaflet has to be loaded first.
import { type Layer, type Map, Marker } from 'leaflet';
import '@geoman-io/leaflet-geoman-free';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';

const { PM } = window.L;

// Otherwise it would attach itself to every layer on every screen.
PM.setOptIn(true);

// Its handles answer only to a pointer. The keyboard has the list of points, and need not stop at each.
Marker.addInitHook(function (this: Marker) {
  if (/^(marker-icon|cursor-marker)/.test(this.options.icon?.options.className ?? ''))
    this.options.keyboard = false;
});

/** Gives a map or a layer its `pm`. */
export function withGeoman<Target extends Map | Layer>(target: Target): Target {
  Object.assign(target.options, { pmIgnore: false });
  PM.reInitLayer(target as Layer);
  return target;
}
