import { extent } from "../page/rows.js";

/** @typedef {{west: number, south: number, east: number, north: number}} Bounds in degrees */

/** @type {Bounds} */
const WORLD = { west: -180, south: -60, east: 180, north: 85 };

/**
 * The longitude that names the same meridian and lies within half a turn of another.
 *
 * @param {number} longitude
 * @param {number} centre
 */
export function nearLongitude(longitude, centre) {
  return longitude - 360 * Math.round((longitude - centre) / 360);
}

/** @param {Bounds} bounds */
export function middle({ west, east }) {
  return (west + east) / 2;
}

/**
 * How wide a degree of longitude is drawn beside one of latitude, so that shapes are true in the
 * middle of the map.
 *
 * @param {Bounds} bounds
 */
export function squeeze({ south, north }) {
  return Math.max(0.25, Math.cos((((south + north) / 2) * Math.PI) / 180));
}

/** @param {{x: unknown, y: unknown}} point */
export function isOnEarth({ x, y }) {
  return typeof x === "number" && typeof y === "number" && Math.abs(x) <= 360 && Math.abs(y) <= 90;
}

/**
 * The smallest box around points, with a margin. It crosses 180° if that makes it much smaller.
 *
 * @param {{x: number, y: number}[]} points
 * @returns {Bounds}
 */
export function around(points) {
  if (points.length === 0) {
    return WORLD;
  }
  const [south, north] = extent(points.map(({ y }) => y));
  const [atlantic, pacific] = [0, 180].map((centre) =>
    extent(points.map(({ x }) => nearLongitude(x, centre))),
  );
  const [west, east] =
    pacific[1] - pacific[0] < 0.6 * (atlantic[1] - atlantic[0]) ? pacific : atlantic;
  const margin = Math.max(0.05 * Math.max(east - west, north - south), 0.05);
  return {
    west: west - margin,
    south: Math.max(-90, south - margin),
    east: east + margin,
    north: Math.min(90, north + margin),
  };
}

/**
 * Widens a box so that it is drawn at most so many times as high as wide, and at least a third.
 *
 * @param {Bounds} bounds
 * @param {number} tallest
 * @returns {Bounds}
 */
export function shaped(bounds, tallest) {
  const { west, south, east, north } = bounds;
  const width = (east - west) * squeeze(bounds);
  const wider = Math.max(0, (north - south) / tallest - width) / squeeze(bounds) / 2;
  const higher = Math.max(0, width / 3 - (north - south)) / 2;
  return { west: west - wider, south: south - higher, east: east + wider, north: north + higher };
}

/**
 * @param {Bounds} a
 * @param {Bounds} b
 */
export function overlap(a, b) {
  return a.west < b.east && b.west < a.east && a.south < b.north && b.south < a.north;
}
