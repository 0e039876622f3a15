import { gallery } from "../figures/figure.js";
import { BLUE, GREY, HEAT, INK, RED } from "../figures/palette.js";
import { xyChart } from "../figures/xy-chart.js";
import { picker, switcher, toolbar } from "../page/controls.js";
import { h, slot } from "../page/dom.js";
import { heading, scenarioLabel } from "../page/format.js";
import { extent, groupBy } from "../page/rows.js";
import { dataTable } from "../page/table.js";
import { mapsIn, rasterFigure, suitabilityRamp } from "./map-layers.js";
import { axisName, meaningOf } from "./variables.js";

/**
 * @import { Series } from "../figures/xy-chart.js"
 * @import { Row } from "../page/rows.js"
 * @import { Results } from "./species.js"
 */

/** @type {Record<string, string>} */
const CAPTIONS = {
  "mop-basic.tif": "Where any variable lies outside its range in the training data.",
  "mop-distance.tif":
    "How far a cell's conditions are from the most similar training rows; blank where not measured.",
  "mess.tif": "Below 0, some variable lies outside its training range.",
  "shape.tif": "The distance to the nearest training row, relative to their spread.",
};

/**
 * Where the maps extrapolate, and where their spread comes from.
 *
 * @param {Results} results
 */
export async function uncertaintySection(results) {
  const index = await results.json("uncertainty/uncertainty.json");
  /** @type {{name: string, scenarios: string[]}[]} */
  const groups = index.groups;
  const scenarios = groups.flatMap((group) => group.scenarios);
  const varying = groups
    .map(({ name }) => name)
    .filter((name) =>
      results.paths.some((path) => path.startsWith(`uncertainty/${name}/variance-`)),
    );
  /** @param {string} scenario */
  const risk = (scenario) => extrapolation(results, scenario, index.variables);
  /** @param {string} group */
  const spread = (group) => variance(results, group);
  return [
    h("h3", {}, "Extrapolation"),
    h(
      "p",
      {},
      "A model knows only the conditions that it was trained on. Beyond them, its answer rests on the shape of its curves alone.",
    ),
    switcher("Scenario", scenarios, scenarioLabel, risk, scenarios.at(-1)),
    varying.length > 0 && [
      h("h3", {}, "Sources of variation"),
      h(
        "p",
        {},
        "The variances are separate descriptions and do not add up to a total. Each map has its own scale, and one that is 0 everywhere is left out.",
      ),
      switcher("Climate", varying, scenarioLabel, spread, varying.at(-1)),
    ],
  ];
}

/**
 * @param {Results} results
 * @param {string} group
 */
async function variance(results, group) {
  const maps = (await mapsIn(results, `uncertainty/${group}`))
    .filter(({ name }) => name.startsWith("variance-"))
    .map(async ({ path, title }) => {
      const varies = (await results.raster(path))?.max !== 0;
      return varies && rasterFigure(results, path, { title, caption: scenarioLabel(group) });
    });
  return gallery("medium", await Promise.all(maps));
}

/**
 * @param {Results} results
 * @param {string} scenario
 * @param {string[]} variables
 */
async function extrapolation(results, scenario, variables) {
  /** @param {string} file */
  const ofScenario = async (file) =>
    (await results.rows(`uncertainty/${file}`)).filter((row) => String(row.scenario) === scenario);
  const counted = results.has(`uncertainty/${scenario}/mop-simple.tif`);
  const maps = (await mapsIn(results, `uncertainty/${scenario}`))
    .filter(({ name }) => !/^(trust|agreement|variance|at-least)/.test(name))
    .filter(({ name }) => !(counted && name === "mop-basic.tif"))
    .map(({ name, path, title }) =>
      rasterFigure(results, path, {
        title,
        caption: `${scenarioLabel(scenario)}. ${CAPTIONS[name] ?? ""}`,
      }),
    );
  const ranges = await ofScenario("ranges.csv");
  const curves = groupBy(await ofScenario("responses.csv"), ({ variable }) => String(variable));
  const { title: scale } = await suitabilityRamp(results);
  return [
    gallery("medium", await Promise.all(maps)),
    gallery(
      "small",
      [...curves].map(([variable, rows]) =>
        responseBeyond(
          variable,
          rows,
          scale,
          ranges.find((row) => String(row.variable) === variable),
        ),
      ),
    ),
    dataTable(
      `Ranges of the variables: ${scenarioLabel(scenario)}`,
      [
        "variable",
        "training_min",
        "training_max",
        "scenario_min",
        "scenario_max",
        "cells_below",
        "cells_above",
        { key: "percent_outside", label: "Outside (%)" },
      ],
      ranges,
    ),
    await environmentalSpace(results, scenario, variables),
  ];
}

/**
 * @param {string} variable
 * @param {Row[]} rows
 * @param {string} scale
 * @param {Row} [range]
 */
function responseBeyond(variable, rows, scale, range) {
  /** @param {Row} row */
  const point = ({ value, suitability }) => [value, suitability];
  const [min, max] = extent(rows.map(({ value }) => value));
  const beyond = rows.map((row, i) =>
    row.outside || rows[i - 1]?.outside || rows[i + 1]?.outside
      ? point(row)
      : [row.value, Number.NaN],
  );
  /** @type {Series[]} */
  const series = [
    {
      kind: "line",
      name: "Trained",
      colour: BLUE,
      data: rows.filter((row) => !row.outside).map(point),
    },
    { kind: "line", name: "Beyond", colour: RED, dashed: true, data: beyond },
  ];
  return xyChart({
    title: `Response to ${variable}`,
    caption: meaningOf(variable),
    x: { name: axisName(variable), min, max },
    y: { name: scale, min: 0 },
    series,
    marks: [{ x: range?.training_min }, { x: range?.training_max }],
    height: 190,
  });
}

/**
 * @param {Results} results
 * @param {string} scenario
 * @param {string[]} variables
 */
async function environmentalSpace(results, scenario, variables) {
  const table = await results.table("uncertainty/environment.csv");
  if (!table || variables.length < 2) {
    return null;
  }
  const columns = table.columns.slice(-variables.length);
  const cells = table.rows.filter(
    (row) => row.kind === "cell" && String(row.scenario) === scenario,
  );
  /** @param {boolean} present */
  const training = (present) =>
    table.rows.filter(({ kind }) => kind !== "cell" && (kind === "presence") === present);
  const ramp = await suitabilityRamp(results);
  const measures = ["outside", "mop_distance", "mess", "shape"].filter((key) =>
    cells.some((row) => row[key] !== null),
  );
  const view = { x: 0, y: 1, measure: measures[0] };
  const plots = slot();

  /** @type {(title: string, key: string, shading: typeof ramp) => HTMLElement} */
  function plot(title, key, shading) {
    /** @param {Row} row */
    const place = (row) => [row[columns[view.x]], row[columns[view.y]]];
    const measured = cells.filter((row) => row[key] !== null);
    return xyChart({
      title: `${title} in environmental space`,
      caption: `A sample of the cells of ${scenarioLabel(scenario)}, with the training rows.`,
      x: { name: axisName(variables[view.x]) },
      y: { name: axisName(variables[view.y]) },
      height: 380,
      shading: { ...shading, name: shading.title },
      series: [
        {
          kind: "points",
          name: "Other training rows",
          colour: GREY,
          size: 3,
          data: training(false).map(place),
        },
        {
          kind: "points",
          shaded: true,
          size: 6,
          data: measured.map((row) => [...place(row), Number(row[key])]),
        },
        {
          kind: "points",
          name: "Presences",
          colour: key === "suitability" ? RED : INK,
          symbol: "triangle",
          size: 5,
          data: training(true).map(place),
        },
      ],
    });
  }

  /** @param {string} key */
  const nameOf = (key) => (key === "outside" ? "Variables out of range" : heading(key));

  /** @param {Partial<typeof view>} changes */
  function change(changes) {
    const { measure } = Object.assign(view, changes);
    const [min, max] = extent(cells.map((row) => Number(row[measure] ?? Number.NaN)));
    const colours = measure === "mess" ? HEAT.slice(1).toReversed() : HEAT.slice(1);
    plots.show(() =>
      gallery(
        "large",
        plot("Suitability", "suitability", ramp),
        measure && plot("Extrapolation", measure, { title: nameOf(measure), min, max, colours }),
      ),
    );
  }
  change({});
  const indexes = variables.map((_, i) => i);
  const controls = toolbar(
    picker(
      "Across",
      indexes,
      (i) => variables[i],
      (x) => change({ x }),
    ),
    picker(
      "Up",
      indexes,
      (i) => variables[i],
      (y) => change({ y }),
      1,
    ),
    measures.length > 1 && picker("Measure", measures, nameOf, (measure) => change({ measure })),
  );
  return h("div", {}, controls, plots.element);
}
