import { middle, nearLongitude } from "./bounds.js";

/**
 * @import { Bounds } from "./bounds.js"
 * @typedef {{x: number, y: number}} Point longitude and latitude
 * @typedef {{label: string, colour: string, points: Point[], radius?: number, plain?: boolean}} PointSet
 *   a plain set has no white rim
 */

/**
 * Smaller dots where there are more of them.
 *
 * @param {PointSet} set
 */
export function radiusOf({ radius, points }) {
  return radius ?? (points.length > 5000 ? 2.5 : points.length > 500 ? 3.2 : 4);
}

/**
 * Where a set's points fall in a box, in pixels, leaving out those that another would hide.
 *
 * @param {PointSet} set
 * @param {Bounds} box
 * @param {number} width
 * @param {number} height
 * @param {number} [centre] the longitude of the whole map's middle
 */
export function placed(set, box, width, height, centre = middle(box)) {
  const scaleX = width / (box.east - box.west);
  const scaleY = height / (box.north - box.south);
  const margin = radiusOf(set) + 2;
  const grain = set.points.length > 5000 ? 2 : 1;
  const taken = new Set();
  const pixels = [];
  for (const point of set.points) {
    const y = (box.north - point.y) * scaleY;
    if (y < -margin || y > height + margin) {
      continue;
    }
    const x = (nearLongitude(point.x, centre) - box.west) * scaleX;
    const key = Math.floor(y / grain) * 8192 + Math.floor(x / grain);
    if (x >= -margin && x <= width + margin && !taken.has(key)) {
      taken.add(key);
      pixels.push([x, y]);
    }
  }
  return pixels;
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {PointSet} set
 * @param {number[][]} pixels
 */
export function drawDots(context, set, pixels) {
  const radius = radiusOf(set);
  // A rim would whiten a crowd, and costs more than the dot.
  const rimmed = !set.plain && set.points.length < 1500;
  context.fillStyle = set.colour;
  context.strokeStyle = "#ffffff";
  context.lineWidth = 0.8;
  for (const [x, y] of pixels) {
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    if (rimmed) {
      context.stroke();
    }
  }
}
