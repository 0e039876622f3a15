import { DIVERGING, HEAT, INK, PURPLES, VIRIDIS } from "../figures/palette.js";
import { isOnEarth } from "../maps/bounds.js";
import { mapFigure } from "../maps/static-map.js";
import { heading } from "../page/format.js";
import { extent } from "../page/rows.js";

/**
 * How each map of a run is coloured and named.
 *
 * @import { Captioned } from "../figures/figure.js"
 * @import { PointSet } from "../maps/points.js"
 * @import { Raster, Scale } from "../maps/raster.js"
 * @import { RasterLayer } from "../maps/static-map.js"
 * @import { Results } from "./species.js"
 */

/** @type {Record<string, string>} */
const INDEXES = { projection: "maps.json", uncertainty: "uncertainty.json" };

/** @type {Record<string, number>} */
const SCALE_TOPS = { cloglog: 1, logistic: 1, cumulative: 100 };

const SUITABILITY = /\/suitability(-(median|mean|uncorrected|truncated))?\.tif$/;

/**
 * The title and classes that the stage gave a map.
 *
 * @param {Results} results
 * @param {string} path
 * @returns {Promise<{title: string, classes: {code: number, label: string, colour: string}[]}>}
 */
export async function legendOf(results, path) {
  const [stage, ...rest] = path.split("/");
  const index = await results.json(`${stage}/${INDEXES[stage]}`);
  const title = heading(rest[rest.length - 1].replace(".tif", ""));
  return { title, classes: [], ...index?.legends?.[rest.join("/")] };
}

/**
 * @param {Results} results
 * @param {string} path
 * @returns {Promise<RasterLayer | undefined>}
 */
export async function layerOf(results, path) {
  const raster = await results.raster(path);
  const { served } = results;
  return (
    raster && {
      raster,
      scale: await scaleOf(results, path, raster),
      tile: served && ((z, x, y) => served.tile(path, z, x, y)),
    }
  );
}

/**
 * @param {Results} results
 * @param {string} path
 * @param {Raster} raster
 * @returns {Promise<Scale>}
 */
async function scaleOf(results, path, raster) {
  const { title, classes } = await legendOf(results, path);
  const { min, max } = raster;
  if (classes.length > 0) {
    const shown = classes.length > 12 && !raster.reduced ? occurring(classes, raster) : classes;
    return { title, classes: shown };
  }
  if (SUITABILITY.test(path)) {
    return suitabilityRamp(results);
  }
  if (path.endsWith("/mess.tif")) {
    const reach = Math.min(100, Math.max(-min, max));
    return { title, min: -reach, max: reach, colours: DIVERGING };
  }
  const colours = /\/(variance|suitability)-/.test(path) ? PURPLES : HEAT;
  return { title, min: Math.min(0, min), max: max || 1, colours };
}

/**
 * @template {{code: number}} C
 * @param {C[]} classes
 * @param {Raster} raster
 */
function occurring(classes, { levels, min, step }) {
  const codes = new Set([...new Set(levels)].map((level) => level && min + (level - 1) * step));
  return classes.filter(({ code }) => codes.has(code));
}

/**
 * One ramp for every scenario, so that their maps can be compared.
 *
 * @param {Results} results
 */
export async function suitabilityRamp(results) {
  const scale = (await results.json("projection/maps.json"))?.scale ?? "cloglog";
  const present = await results.raster("projection/present/suitability.tif");
  const [min, max] =
    scale in SCALE_TOPS ? [0, SCALE_TOPS[scale]] : extent([present?.min ?? 0, present?.max ?? 1]);
  const mixed = (await results.json("calibration/summary.json"))?.ensemble;
  return { title: `Suitability (${mixed ? "0 to 1" : scale})`, min, max, colours: VIRIDIS };
}

/**
 * Hatching where a scenario lies outside the training data.
 *
 * @param {Results} results
 * @param {string} scenario
 * @returns {Promise<RasterLayer | undefined>}
 */
export async function riskLayer(results, scenario) {
  const layer = await layerOf(results, `uncertainty/${scenario}/mop-basic.tif`);
  const label = "Outside the training data";
  /** @type {Scale} */
  const scale = { title: label, classes: [{ code: 1, label, colour: INK, mark: "hatch" }] };
  return layer && { ...layer, scale };
}

/**
 * The samples that have a place on the map, with `x` and `y` as longitude and latitude.
 *
 * @param {Results} results
 */
export async function placedSamples(results) {
  const rows = await results.rows("partition/samples.csv");
  return rows
    .map(({ longitude, latitude, kind, fold }) => ({ x: longitude, y: latitude, kind, fold }))
    .filter(isOnEarth);
}

/**
 * @param {Results} results
 * @returns {Promise<PointSet>}
 */
export async function presencePoints(results) {
  const points = (await placedSamples(results)).filter(({ kind }) => kind === "presence");
  return { label: "Presences", colour: INK, points, radius: points.length > 150 ? 2.2 : 3 };
}

/**
 * A static figure of one map, or null if the run has no such map.
 *
 * @param {Results} results
 * @param {string} path
 * @param {Partial<Captioned>} [about]
 */
export async function rasterFigure(results, path, about) {
  const layer = await layerOf(results, path);
  if (!layer) {
    return null;
  }
  const spec = { basemap: results.basemap, bounds: layer.raster, layers: [layer] };
  return mapFigure({ title: layer.scale.title, ...about }, spec);
}

/**
 * The single-band maps in a folder, with their titles.
 *
 * @param {Results} results
 * @param {string} folder
 */
export function mapsIn(results, folder) {
  const pattern = /^(?!counts\.|mop-low\.|mop-high\.)[^/]+\.tif$/;
  const names = results.paths
    .filter((path) => path.startsWith(`${folder}/`))
    .map((path) => path.slice(folder.length + 1))
    .filter((name) => pattern.test(name));
  return Promise.all(
    names.map(async (name) => {
      const path = `${folder}/${name}`;
      return { name, path, title: (await legendOf(results, path)).title };
    }),
  );
}
