import { barChart } from "../figures/category-charts.js";
import { liveMap } from "../maps/live-map.js";
import { checkbox, notice, picker, toolbar } from "../page/controls.js";
import { h } from "../page/dom.js";
import { scenarioLabel } from "../page/format.js";
import { distinct } from "../page/rows.js";
import { layerOf, legendOf, presencePoints } from "./map-layers.js";

/** @import { Results } from "./species.js" */

/** More would hide the map beneath them. */
const MOST_PRESENCES_AT_FIRST = 100;

/**
 * The answer in plain words, the trust map, and the warnings.
 *
 * @param {Results} results
 */
export async function answerSection(results) {
  const { answer, error, warnings } = results.digest;
  const statements = answer.map(({ topic, text }) =>
    h("div", {}, h("dt", {}, topic), h("dd", {}, text)),
  );
  const map = await trustMap(results);
  return [
    error && notice("error", h("strong", {}, "This species failed. "), error),
    h(
      "div",
      { class: map ? "lead" : "lead alone" },
      statements.length > 0 && h("dl", { class: "answer" }, statements),
      map,
    ),
    warningList(warnings),
    await trustShares(results),
  ];
}

/** @param {string[]} warnings */
export function warningList(warnings) {
  const items = warnings.map((warning) => h("li", {}, warning));
  const title = h("strong", {}, items.length === 1 ? "Warning" : "Warnings");
  return items.length > 0 && notice("warning", title, h("ul", {}, items));
}

/** @param {Results} results */
async function trustMap(results) {
  /** @type {{name: string}[]} */
  const listed = (await results.json("uncertainty/uncertainty.json"))?.groups ?? [];
  /** @param {string} group */
  const pathOf = (group) => `uncertainty/${group}/trust.tif`;
  const groups = listed.map(({ name }) => name).filter((name) => results.has(pathOf(name)));
  const first = groups.at(-1);
  const layer = first && (await layerOf(results, pathOf(first)));
  if (!layer) {
    return null;
  }
  const presences = await presencePoints(results);
  const few = presences.points.length <= MOST_PRESENCES_AT_FIRST;
  const map = liveMap(
    {
      title: `Where to trust the map: ${scenarioLabel(first)}`,
      caption:
        "A cell is disputed where the models or the climate models disagree on it. Outside the training data, any verdict is a guess.",
    },
    {
      basemap: results.basemap,
      bounds: layer.raster,
      layers: [layer],
      points: few ? [presences] : [],
    },
  );
  /** @param {string} group */
  async function show(group) {
    const chosen = await layerOf(results, pathOf(group));
    map.update({ layers: chosen && [chosen] }, `Where to trust the map: ${scenarioLabel(group)}`);
  }
  const controls = toolbar(
    groups.length > 1 && picker("Climate", groups, scenarioLabel, show, first),
    presences.points.length > 0 &&
      checkbox("Presences", few, (on) => map.update({ points: on ? [presences] : [] })),
  );
  return h("div", {}, controls, map.element);
}

/** @param {Results} results */
async function trustShares(results) {
  const rows = await results.rows("uncertainty/trust.csv");
  const groups = distinct(rows.map(({ group }) => String(group)));
  if (groups.length < 2) {
    return null;
  }
  const { classes } = await legendOf(results, `uncertainty/${groups[0]}/trust.tif`);
  /** @type {(group: string, code: number) => number} */
  const area = (group, code) =>
    rows.find((row) => String(row.group) === group && row.code === code)?.km2 ?? 0;
  return barChart({
    title: "Area by verdict",
    categories: groups.map(scenarioLabel),
    value: { name: "Area (km²)" },
    stacked: true,
    series: classes
      .toSorted((a, b) => Number(a.code === 0) - Number(b.code === 0))
      .map(({ code, label, colour }) => ({
        name: label,
        colour,
        values: groups.map((group) => area(group, code)),
      })),
  });
}
