import { barChart } from "../figures/category-charts.js";
import { gallery } from "../figures/figure.js";
import { BLUE, GREY, VIRIDIS } from "../figures/palette.js";
import { xyChart } from "../figures/xy-chart.js";
import { checkbox, picker, switcher, toolbar } from "../page/controls.js";
import { h, slot } from "../page/dom.js";
import { distinct, extent, groupBy } from "../page/rows.js";
import { axisName, meaningOf } from "./variables.js";

/**
 * @import { Series } from "../figures/xy-chart.js"
 * @import { Row } from "../page/rows.js"
 * @import { Results } from "./species.js"
 */

const SUITABILITY = { name: "Suitability (0 to 1)", min: 0, max: 1 };

/** @param {string} id */
export function modelName(id) {
  return id === "final" ? "Final model" : id;
}

/**
 * Response curves with their spread or each fit, and surfaces for two variables.
 *
 * @param {Results} results
 */
export async function responses(results) {
  const curves = await results.rows("calibration/response-curves.csv");
  if (curves.length === 0) {
    return null;
  }
  const models = distinct(curves.map(({ model }) => String(model)));
  const view = { model: models.includes("final") ? "final" : models[0], each: false };
  const plots = slot();
  /** @param {Partial<typeof view>} changes */
  function change(changes) {
    const { model, each } = Object.assign(view, changes);
    plots.show(async () => {
      const allFits = each ? await results.rows("calibration/response-fits.csv") : [];
      const fits = allFits.filter((row) => model === "final" || row.model === model);
      const variables = groupBy(
        curves.filter((row) => row.model === model),
        (row) => row.variable,
      );
      return gallery(
        "small",
        [...variables].map(([variable, rows]) =>
          curve(
            String(variable),
            rows,
            fits.filter((row) => row.variable === variable),
          ),
        ),
      );
    });
  }
  change({});
  return h(
    "div",
    {},
    h("h3", {}, "Response curves"),
    h(
      "p",
      {},
      "One variable changes while the others stay at their mean. The band spans the replicates or folds, and dashed lines mark the ends of the training range.",
    ),
    toolbar(
      models.length > 1 &&
        picker("Model", models, modelName, (model) => change({ model }), view.model),
      results.has("calibration/response-fits.csv") &&
        checkbox("Each replicate and fold", false, (each) => change({ each })),
    ),
    plots.element,
    surfaces(await results.rows("calibration/response-surfaces.csv")),
  );
}

/**
 * @param {string} variable
 * @param {Row[]} rows
 * @param {Row[]} fits
 */
function curve(variable, rows, fits) {
  const about = { title: `Response to ${variable}`, caption: meaningOf(variable), height: 200 };
  const highest = extent(rows.map(({ suitability }) => suitability))[1];
  const y = highest > 1 ? { name: "Suitability", min: 0 } : SUITABILITY;
  if (rows[0].label !== null) {
    return barChart({
      ...about,
      categories: rows.map(({ label }) => String(label)),
      across: `${variable} (category)`,
      value: y,
      series: [{ values: rows.map(({ suitability }) => suitability) }],
    });
  }
  /** @param {Row[]} points */
  const line = (points) => points.map(({ value, suitability }) => [value, suitability]);
  const [min, max] = extent(rows.map(({ value }) => value));
  const inside = extent(rows.filter((row) => row.inside).map(({ value }) => value));
  const spread = rows
    .filter(({ low }) => low !== null)
    .map(({ value, low, high }) => [value, low, high]);
  /** @type {Series[]} */
  const thin = [...groupBy(fits, ({ model, fit }) => `${model} ${fit}`).values()].map((points) => ({
    kind: "line",
    colour: GREY,
    size: 1,
    data: line(points),
  }));
  return xyChart({
    ...about,
    x: { name: axisName(variable), min, max },
    y,
    marks: inside.map((x) => ({ x })),
    series: [
      { kind: "band", colour: BLUE, data: spread },
      ...thin,
      { kind: "line", colour: BLUE, data: line(rows) },
    ],
  });
}

/** @param {Row[]} rows */
function surfaces(rows) {
  const pairs = groupBy(rows, ({ first, second }) => `${first} and ${second}`);
  /** @param {string} pair */
  function surface(pair) {
    const cells = pairs.get(pair) ?? [];
    const data = cells.map((cell) => [cell.first_value, cell.second_value, cell.suitability]);
    const [x, y] = [cells[0].first, cells[0].second].map((name, axis) => {
      const [min, max] = extent(data.map((cell) => cell[axis]));
      return { name: axisName(name), min, max };
    });
    const max = Math.max(1, extent(data.map((cell) => cell[2]))[1]);
    const plot = xyChart({
      title: `Response to ${pair}`,
      x,
      y,
      height: 380,
      shading: { name: "Suitability", min: 0, max, colours: VIRIDIS },
      series: [{ kind: "cells", shaded: true, data }],
    });
    return gallery("large", plot);
  }
  return switcher("Two variables", [...pairs.keys()], String, surface);
}
