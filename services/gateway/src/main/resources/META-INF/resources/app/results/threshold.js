import { GREEN } from "../figures/palette.js";
import { button, labelled } from "../page/controls.js";
import { h, slot } from "../page/dom.js";
import { number, scenarioLabel } from "../page/format.js";
import { facts } from "../page/table.js";
import { layerOf, suitabilityRamp } from "./map-layers.js";

/**
 * @import { Raster } from "../maps/raster.js"
 * @import { RasterLayer } from "../maps/static-map.js"
 * @import { Results } from "./species.js"
 */

const EARTH_RADIUS_KM = 6371.0072;
const PAUSE_BEFORE_ASKING_MS = 250;

/**
 * The area of a raster's cells at or above a value, on a sphere.
 *
 * @param {Raster} raster
 * @param {number} threshold
 */
export function areaAbove(raster, threshold) {
  const { west, south, east, north, width, height, levels } = raster;
  const least = Math.max(1, 1 + (threshold - raster.min) / raster.step);
  /** @param {number} row */
  const sine = (row) => Math.sin(((north - (row * (north - south)) / height) * Math.PI) / 180);
  const strip = (EARTH_RADIUS_KM ** 2 * (east - west) * Math.PI) / 180 / width;
  let area = 0;
  for (let row = 0; row < height; row++) {
    const cells = levels.subarray(row * width, (row + 1) * width).filter((level) => level >= least);
    area += cells.length * strip * (sine(row) - sine(row + 1));
  }
  return area;
}

/**
 * A slider that tries other thresholds than the model's, and the suitable area at each.
 *
 * @param {Results} results
 * @param {() => unknown} moved
 */
export async function thresholdControl(results, moved) {
  const own = Number((await results.json("projection/maps.json"))?.threshold);
  const { min, max } = await suitabilityRamp(results);
  const areas = await results.rows("projection/areas.csv");
  let threshold = own;
  const slider = h("input", { type: "range", min, max, step: (max - min) / 200, value: own });
  /** @param {number} value */
  function moveTo(value) {
    threshold = value;
    slider.valueAsNumber = value;
    moved();
  }
  slider.addEventListener("input", () => moveTo(slider.valueAsNumber));
  const reset = button("Use the model's threshold", () => moveTo(own), "small");
  const reading = slot();
  const element = h(
    "div",
    { class: "threshold" },
    labelled("Threshold", slider),
    reading.element,
    reset,
  );
  /** @param {string} scenario */
  const pathOf = (scenario) => `projection/${scenario}/suitability.tif`;

  /**
   * @param {string} scenario
   * @param {boolean} ask whether to have the server measure the full map
   * @returns {Promise<[string, string]>}
   */
  async function areaOf(scenario, ask) {
    const label = `Suitable, ${scenarioLabel(scenario)}`;
    if (threshold === own) {
      const row = areas.find((each) => String(each.scenario) === scenario);
      return [label, `${number(row?.suitable_km2)} km²`];
    }
    const measured = ask ? await results.served?.area(pathOf(scenario), threshold) : undefined;
    const raster = await results.raster(pathOf(scenario));
    const km2 = measured?.km2 ?? (raster ? areaAbove(raster, threshold) : Number.NaN);
    const text = measured?.exact ? number(km2) : `about ${number(Number(km2.toPrecision(3)))}`;
    return [label, `${text} km²`];
  }

  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let pending;
  return {
    element,
    /** @param {string[]} scenarios whose areas to show; none hides the slider */
    show(scenarios) {
      element.hidden = scenarios.length === 0;
      reset.disabled = threshold === own;
      /** @param {boolean} ask */
      const read = (ask) =>
        reading.show(async () =>
          facts([
            ["Threshold", number(threshold)],
            ...(await Promise.all(scenarios.map((scenario) => areaOf(scenario, ask)))),
          ]),
        );
      read(false);
      clearTimeout(pending);
      pending = setTimeout(() => read(true), PAUSE_BEFORE_ASKING_MS);
    },
    /**
     * The map cut at the slider's threshold; nothing while that is the model's own.
     *
     * @param {string} scenario
     * @returns {Promise<RasterLayer | undefined>}
     */
    async layer(scenario) {
      const cut = threshold;
      const layer = cut === own ? undefined : await layerOf(results, pathOf(scenario));
      const stored = (await layerOf(results, `projection/${scenario}/presence.tif`))?.scale;
      const colours =
        stored && "classes" in stored ? stored.classes.map(({ colour }) => colour) : [];
      const classes = [
        { code: 0, label: `Below ${number(cut)}`, colour: colours[0] ?? "#e0e0e0" },
        { code: 1, label: `Suitable: ${number(cut)} or more`, colour: colours[1] ?? GREEN },
      ];
      const classify = (/** @type {number} */ value) => Number(value >= cut);
      return layer && { ...layer, scale: { title: "Suitable", classes, classify } };
    },
  };
}
