import { barChart } from "../figures/category-charts.js";
import { gallery } from "../figures/figure.js";
import { BLUE, GREEN, ORANGE } from "../figures/palette.js";
import { notice, switcher } from "../page/controls.js";
import { h } from "../page/dom.js";
import { count, heading, number, placeLabel, scenarioLabel } from "../page/format.js";
import { groupBy } from "../page/rows.js";
import { dataTable } from "../page/table.js";
import { explorer } from "./explorer.js";
import { legendOf, rasterFigure } from "./map-layers.js";

/**
 * @import { Row } from "../page/rows.js"
 * @import { Results } from "./species.js"
 * @typedef {{name: string, group: string, time: string}} Scenario
 */

const MOST_SIDE_BY_SIDE = 12;
const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

/**
 * Suitability in every scenario, and how the range changes.
 *
 * @param {Results} results
 */
export async function mapsSection(results) {
  const index = await results.json("projection/maps.json");
  /** @type {Scenario[]} */
  const scenarios = index.scenarios;
  const names = scenarios.map(({ name }) => name);
  const drawn = scenarios.filter(({ name }) => results.has(`projection/${name}/suitability.tif`));
  const others = scenarios.filter(({ time }) => time !== "present");
  const areas = await results.rows("projection/areas.csv");
  const ensemble = (await results.json("calibration/summary.json"))?.ensemble;
  const shown = ensemble
    ? `the ensemble of the final models (${ensemble.replaceAll("_", " ")})`
    : `the ${index.consensus} of the final models on the ${index.scale} scale`;
  const present = await results.raster("projection/present/suitability.tif");
  return [
    h(
      "p",
      {},
      `The maps show ${shown}. A cell is suitable at ${number(index.threshold)} or more.`,
      present?.reduced && " These pictures are overviews; the GeoTIFF files have every cell.",
    ),
    index.overprediction && overprediction(index.overprediction),
    await explorer(
      results,
      names.filter((name) => drawn.some((each) => each.name === name)),
    ),
    others.length === 0 ? await presentMaps(results) : await suitabilityMaps(results, drawn),
    others.length > 0 && [
      h("h3", {}, "Change"),
      await changeChart(results, areas),
      await changeMaps(results, others),
    ],
    areaTable(areas),
  ];
}

/** @param {Row} correction */
function overprediction({ method, distance_limit, patches, patches_with_presence }) {
  const counted = patches !== undefined && patches_with_presence !== undefined;
  return notice(
    "note",
    `Overprediction was corrected by the method ${String(method).toUpperCase()}.`,
    counted &&
      ` Of ${count(patches, "suitable patch", "suitable patches")}, ${number(patches_with_presence)} hold a presence.`,
    typeof distance_limit === "number" &&
      ` The distance limit was ${number(distance_limit / 1000)} km.`,
  );
}

/** @param {Results} results */
async function presentMaps(results) {
  const figures = [
    ["suitability-uncorrected", "Suitability before the correction"],
    ["suitability", "Suitability"],
    ["presence", "Suitable area"],
  ].map(([name, title]) => rasterFigure(results, `projection/present/${name}.tif`, { title }));
  return gallery("medium", await Promise.all(figures));
}

/**
 * @param {Results} results
 * @param {Scenario[]} scenarios
 */
async function suitabilityMaps(results, scenarios) {
  const maps = await sideBySide(scenarios, ({ name }) =>
    rasterFigure(results, `projection/${name}/suitability.tif`, { title: scenarioLabel(name) }),
  );
  return [h("h3", {}, "Suitability in each scenario"), maps];
}

/**
 * Agreement for each group of several climate models, and plain change for a scenario on its own.
 *
 * @param {Results} results
 * @param {Scenario[]} scenarios
 */
function changeMaps(results, scenarios) {
  const groups = [...groupBy(scenarios, ({ group }) => group)];
  const maps = groups.flatMap(([group, members]) => {
    const path = `uncertainty/${group}/agreement.tif`;
    return members.length > 1 && results.has(path)
      ? [{ group, path, title: `Agreement on change: ${scenarioLabel(group)}` }]
      : members.map(({ name }) => ({
          group,
          path: `projection/${name}/change.tif`,
          title: `Change: ${scenarioLabel(name)}`,
        }));
  });
  return sideBySide(maps, ({ path, title }) => rasterFigure(results, path, { title }));
}

/**
 * All the maps if they are few, or else one group's at a time.
 *
 * @template {{group: string}} T
 * @param {T[]} items
 * @param {(item: T) => Promise<HTMLElement | null>} draw
 */
async function sideBySide(items, draw) {
  /** @param {T[]} some */
  const row = async (some) =>
    gallery(some.length === 4 ? "large" : "medium", await Promise.all(some.map(draw)));
  const groups = groupBy(items, ({ group }) => group);
  return items.length <= MOST_SIDE_BY_SIDE
    ? row(items)
    : switcher("Climate", [...groups.keys()], scenarioLabel, (name) => row(groups.get(name) ?? []));
}

/**
 * @param {Results} results
 * @param {Row[]} areas
 */
async function changeChart(results, areas) {
  const rows = areas.filter(({ time }) => time !== "present");
  const { classes } = await legendOf(results, `projection/${rows[0]?.scenario}/change.tif`);
  /** @type {[string, string, string][]} */
  const parts = [
    ["stable_suitable_km2", "Stable suitable", GREEN],
    ["gain_km2", "Gain", BLUE],
    ["loss_km2", "Loss", ORANGE],
  ];
  return barChart({
    title: "Suitable area kept, gained and lost",
    caption: rows.some(({ time }) => time === "past")
      ? "Gain and loss follow time's direction: from the past to today, or from today onwards."
      : undefined,
    categories: rows.map(({ scenario }) => scenarioLabel(String(scenario))),
    value: { name: "Area (km²)" },
    stacked: true,
    series: parts.map(([key, name, colour]) => ({
      name,
      colour: classes.find(({ label }) => heading(label) === name)?.colour ?? colour,
      values: rows.map((row) => (key === "loss_km2" ? -row[key] : row[key])),
    })),
  });
}

/** @param {Row[]} areas */
function areaTable(areas) {
  /** @param {Row} row */
  const centre = ({ centre_longitude: x, centre_latitude: y }) =>
    x !== null && placeLabel({ x, y }, 2);
  /** @param {Row} row */
  const shift = ({ shift_km, shift_bearing }) =>
    shift_km === null
      ? ""
      : `${number(shift_km)} ${COMPASS[Math.round((shift_bearing + 360) / 45) % 8]}`;
  return dataTable(
    "Areas",
    [
      { key: "scenario", cell: ({ scenario }) => scenarioLabel(String(scenario)) },
      "suitable_km2",
      { key: "stable_suitable_km2", label: "Kept (km²)" },
      "gain_km2",
      "loss_km2",
      { key: "net_change_percent", label: "Net change (%)" },
      { key: "centre_latitude", label: "Centre", cell: centre },
      { key: "shift_km", label: "Shift (km)", cell: shift },
    ],
    areas,
  );
}
