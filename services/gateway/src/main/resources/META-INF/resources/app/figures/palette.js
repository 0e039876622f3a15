/** Colours that readers with any common colour blindness can tell apart. */

export const INK = "#1d2a2e";
export const MUTED = "#56666b";
export const RULE = "#d9e0e0";
export const FONT = "Helvetica, Arial, sans-serif";

// Okabe and Ito's set.
export const BLUE = "#0072b2";
export const ORANGE = "#e69f00";
export const GREEN = "#009e73";
export const RED = "#d55e00";
export const PINK = "#cc79a7";
export const SKY = "#56b4e9";
export const GREY = "#999999";
const SERIES = [BLUE, ORANGE, GREEN, PINK, RED, SKY, "#332288", "#999933", "#882255", INK];

/** @param {number} index */
export function seriesColour(index) {
  return SERIES[index % SERIES.length];
}

/** Viridis, by van der Walt and Smith. */
export const VIRIDIS = stops("440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725");

// Cynthia Brewer's YlOrBr, RdPu and RdBu.
export const HEAT = stops("ffffe5 fee391 fe9929 cc4c02 662506");
export const PURPLES = stops("feebe2 fbb4b9 f768a1 c51b8a 7a0177");
export const DIVERGING = stops("b2182b ef8a62 fddbc7 f7f7f7 d1e5f0 67a9cf 2166ac");

/** @param {string} list */
function stops(list) {
  return list.split(" ").map((hex) => `#${hex}`);
}

/**
 * Red, green and blue from 0 to 255.
 *
 * @param {string} colour as `#rrggbb`
 */
export function channels(colour) {
  return [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
}

/**
 * The colour at a share of the way along a ramp, as `#rrggbb`.
 *
 * @param {string[]} ramp
 * @param {number} share from 0 to 1
 */
export function along(ramp, share) {
  const position = Math.max(0, Math.min(1, share || 0)) * (ramp.length - 1);
  const index = Math.min(Math.floor(position), ramp.length - 2);
  const to = channels(ramp[index + 1]);
  const mixed = channels(ramp[index]).map((from, i) => from + (to[i] - from) * (position - index));
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}
