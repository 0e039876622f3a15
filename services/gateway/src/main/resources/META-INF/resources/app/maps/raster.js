import { along, channels } from "../figures/palette.js";

/**
 * A map's values on a grid of longitude and latitude, and how they become colours.
 *
 * @import { Bounds } from "./bounds.js"
 *
 * @typedef {object} RasterHeader
 * @property {number} width
 * @property {number} height
 * @property {number} min the value of level 1
 * @property {number} max
 * @property {number} step from one level to the next
 * @property {boolean} reduced whether the file has finer cells than these
 * @typedef {Bounds & RasterHeader & {levels: Uint16Array}} Raster level 0 is no data
 *
 * @typedef {{label: string, colour: string, code?: number, mark?: "dot" | "hatch"}} MapClass
 * @typedef {{title: string, min: number, max: number, colours: string[]}} Ramp
 * @typedef {{title: string, classes: MapClass[], classify?: (value: number) => number}} Classes
 * @typedef {Ramp | Classes} Scale
 */

const WHITE = 0xffffffff;

/**
 * Reads the gateway's raster view: the length of a JSON header, the header, and 16-bit levels.
 *
 * @param {ArrayBuffer} buffer
 * @returns {Raster}
 */
export function decodeRaster(buffer) {
  const length = new DataView(buffer).getUint32(0, true);
  const header = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, length)));
  return { ...header, levels: new Uint16Array(buffer.slice(4 + length)) };
}

/**
 * The value at a place, or NaN.
 *
 * @param {Raster} raster
 * @param {number} x
 * @param {number} y
 */
export function valueAt(raster, x, y) {
  const { west, south, east, north, width, height } = raster;
  const column = Math.floor(((x - west) / (east - west)) * width);
  const row = Math.floor(((north - y) / (north - south)) * height);
  const level = column >= 0 && column < width ? raster.levels[row * width + column] : 0;
  return level ? raster.min + (level - 1) * raster.step : Number.NaN;
}

/**
 * @param {Classes} scale
 * @param {number} value
 */
export function classOf({ classes, classify = Math.round }, value) {
  const code = classify(value);
  return classes.find((each) => each.code === code);
}

/**
 * The part of a raster that lies in a box, in colour.
 *
 * @param {Raster} raster
 * @param {Scale} scale
 * @param {Bounds} box
 * @param {number} width
 * @param {number} height
 * @param {number} [hatchSpacing] in pixels
 */
export function paint(raster, scale, box, width, height, hatchSpacing = 7) {
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const { colours, hatched } = coloursOfLevels(raster, scale);
  const columns = Int32Array.from({ length: width }, (_, i) => {
    const x = box.west + ((i + 0.5) / width) * (box.east - box.west);
    const column = Math.floor(((x - raster.west) / (raster.east - raster.west)) * raster.width);
    return column < raster.width ? column : -1;
  });
  for (let j = 0; j < height; j++) {
    const y = box.north - ((j + 0.5) / height) * (box.north - box.south);
    const row = Math.floor(((raster.north - y) / (raster.north - raster.south)) * raster.height);
    for (let i = 0; i < width && row >= 0 && row < raster.height; i++) {
      const level = columns[i] < 0 ? 0 : raster.levels[row * raster.width + columns[i]];
      const phase = hatched[level] && ((i + j) % hatchSpacing) / hatchSpacing;
      // A white line beside each of a hatch's own shows on dark cells too.
      pixels[j * width + i] = phase < 0.15 ? colours[level] : phase < 0.3 ? WHITE : 0;
    }
  }
  return image;
}

/**
 * @param {Raster} raster
 * @param {Scale} scale
 */
function coloursOfLevels({ min, max, step }, scale) {
  const count = Math.round((max - min) / step) + 2;
  const colours = new Uint32Array(count);
  const hatched = new Uint8Array(count);
  const ramp = "colours" in scale ? packedRamp(scale.colours) : [];
  for (let level = 1; level < count; level++) {
    const value = min + (level - 1) * step;
    if ("colours" in scale) {
      const share = (value - scale.min) / (scale.max - scale.min || 1);
      colours[level] = ramp[Math.round(255 * Math.max(0, Math.min(1, share)))];
    } else {
      const found = classOf(scale, value);
      colours[level] = found ? packed(found.colour) : 0;
      hatched[level] = found?.mark === "hatch" ? 1 : 0;
    }
  }
  return { colours, hatched };
}

/** @type {WeakMap<string[], number[]>} */
const packedRamps = new WeakMap();

/** @param {string[]} stops */
function packedRamp(stops) {
  const ramp =
    packedRamps.get(stops) ?? Array.from({ length: 256 }, (_, i) => packed(along(stops, i / 255)));
  packedRamps.set(stops, ramp);
  return ramp;
}

/** @param {string} colour */
function packed(colour) {
  return new Uint32Array(Uint8Array.of(...channels(colour), 255).buffer)[0];
}
