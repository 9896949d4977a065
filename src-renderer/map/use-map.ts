import {
  type FitBoundsOptions,
  type LatLngBoundsLiteral,
  type LatLngTuple,
  type Layer,
  layerGroup,
  type LeafletMouseEvent,
  type Map,
} from 'leaflet';
import { inject, type InjectionKey, onWatcherCleanup, type ShallowRef, watchEffect } from 'vue';
import type { Bounds, LonLat } from '../../src-shared/terrain/geo.ts';

export const MAP: InjectionKey<ShallowRef<Map | undefined>> = Symbol('map');

/** From the bottom up. Sites and plans lie above these, in Leaflet's own panes. */
export const PANES = { relief: 210, shading: 230, ground: 250 } as const;

/** A double click is meant as one: its second half must not add a site, or take the first one back. */
export const isSecondClick = (event: LeafletMouseEvent): boolean => event.originalEvent.detail > 1;

/** The map of the enclosing `<MapView>`. */
export function useMap(): Map {
  return inject(MAP)!.value!;
}

/** Keeps the layers that `draw` returns on the map, and draws again when what it read changes. */
export function useLayers(draw: () => Layer[]): void {
  const map = useMap();
  watchEffect(() => {
    const group = layerGroup(draw()).addTo(map);
    onWatcherCleanup(() => group.remove());
  });
}

/** Leaflet takes a string for HTML, so all text goes to it through this. */
export function plainText(text: string, className = ''): HTMLElement {
  return Object.assign(document.createElement('span'), { textContent: text, className });
}

export function toLatLng({ lon, lat }: LonLat): LatLngTuple {
  return [lat, lon];
}

export function toLatLngBounds({ west, south, east, north }: Bounds): LatLngBoundsLiteral {
  return [
    [south, west],
    [north, east],
  ];
}

export function viewOf(map: Map): Bounds {
  const view = map.getBounds();
  return {
    west: view.getWest(),
    south: view.getSouth(),
    east: view.getEast(),
    north: view.getNorth(),
  };
}

/** Clear of the zoom buttons on the left, and with room for names on the right. */
const FIT_MARGINS: FitBoundsOptions = { paddingTopLeft: [60, 36], paddingBottomRight: [110, 40] };

export function fitTo(map: Map, bounds: Bounds): void {
  map.fitBounds(toLatLngBounds(bounds), { ...FIT_MARGINS, maxZoom: 16, animate: false });
}
