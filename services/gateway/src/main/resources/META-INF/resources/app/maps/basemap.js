import { extent } from "../page/rows.js";
import { overlap } from "./bounds.js";

/**
 * The countries of the base map, from a quantised TopoJSON topology.
 *
 * @import { Bounds } from "./bounds.js"
 * @typedef {{rings: number[][][], bounds: Bounds}} Shape rings of [longitude, latitude]
 */

export const SEA = "#d5e6f1";
export const LAND = "#fbfaf6";
export const BORDER = "#7d8a8e";

/**
 * @param {any} topology
 * @returns {Shape[]}
 */
export function countries(topology) {
  const { scale, translate } = topology.transform;
  /** @type {number[][][]} */
  const arcs = topology.arcs.map((/** @type {number[][]} */ steps) => {
    let [x, y] = [0, 0];
    return steps.map(([dx, dy]) => {
      x += dx;
      y += dy;
      return [x * scale[0] + translate[0], y * scale[1] + translate[1]];
    });
  });
  /** @param {number[]} indexes */
  const ring = (indexes) =>
    unrolled(indexes.flatMap((index) => (index < 0 ? arcs[~index].toReversed() : arcs[index])));
  /** @type {number[][][]} */
  const polygons = topology.objects.countries.geometries.flatMap(
    (/** @type {any} */ { type, arcs: parts }) => (type === "Polygon" ? [parts] : (parts ?? [])),
  );
  return polygons.map((rings) => shape(rings.map(ring)));
}

/**
 * @param {number[][][]} rings
 * @returns {Shape}
 */
export function shape(rings) {
  const points = rings.flat();
  const [west, east] = extent(points.map(([x]) => x));
  const [south, north] = extent(points.map(([, y]) => y));
  return { rings, bounds: { west, south, east, north } };
}

/** A ring without jumps at 180°. One that circles a pole is closed along that pole. */
function unrolled(/** @type {number[][]} */ ring) {
  let previous = ring[0][0];
  const points = ring.map(([x, y]) => {
    previous = x - 360 * Math.round((x - previous) / 360);
    return [previous, y];
  });
  const [start, latitude] = points[0];
  const pole = 90 * Math.sign(latitude);
  return Math.abs(previous - start) < 180 ? points : [...points, [previous, pole], [start, pole]];
}

/**
 * The shapes that show in a box as an SVG path, in pixels from its north-west corner. Points that
 * would fall on the last one's pixel, or far outside, are left out.
 *
 * @param {Shape[]} shapes
 * @param {Bounds} bounds
 * @param {number} width
 * @param {number} height
 */
export function outlinePath(shapes, bounds, width, height) {
  const scaleX = width / (bounds.east - bounds.west);
  const scaleY = height / (bounds.north - bounds.south);
  const commands = [];
  for (const turn of [-360, 0, 360]) {
    const view = { ...bounds, west: bounds.west + turn, east: bounds.east + turn };
    for (const ring of shapes.flatMap((each) => (overlap(each.bounds, view) ? each.rings : []))) {
      const pixels = ring.map(([x, y]) => [(x - view.west) * scaleX, (view.north - y) * scaleY]);
      const kept = thinned(pixels, width, height);
      if (kept.length > 2) {
        commands.push(`M${kept.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}Z`);
      }
    }
  }
  return commands.join("");
}

/**
 * @param {number[][]} ring
 * @param {number} width
 * @param {number} height
 */
function thinned(ring, width, height) {
  const sides = ring.map(
    ([x, y]) => (x < 0 ? 1 : x > width ? 2 : 0) | (y < 0 ? 4 : y > height ? 8 : 0),
  );
  let last = [Infinity, Infinity];
  return ring.filter((point, i) => {
    const hidden = sides[i] !== 0 && sides[i] === sides[i - 1] && sides[i] === sides[i + 1];
    if (hidden || Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) < 0.5) {
      return false;
    }
    last = point;
    return true;
  });
}
