import { barChart, matrixChart } from "../figures/category-charts.js";
import { gallery } from "../figures/figure.js";
import { BLUE, DIVERGING, GREY, INK, ORANGE, seriesColour } from "../figures/palette.js";
import { xyChart } from "../figures/xy-chart.js";
import { shape } from "../maps/basemap.js";
import { around } from "../maps/bounds.js";
import { mapFigure } from "../maps/static-map.js";
import { h } from "../page/dom.js";
import { heading, number } from "../page/format.js";
import { distinct, groupBy, sum, words } from "../page/rows.js";
import { facts, wholeTable } from "../page/table.js";
import { placedSamples } from "./map-layers.js";
import { axisName, meaningOf } from "./variables.js";

/**
 * @import { Row } from "../page/rows.js"
 * @import { Results } from "./species.js"
 */

const MOST_FOLDS_IN_COLOUR = 10;

/** The columns of the histograms, from the back of the plot to its front. */
const SAMPLE_SETS = [
  { key: "area", name: "Area", colour: INK },
  { key: "background", name: "Background", colour: GREY },
  { key: "absences", name: "Absences", colour: ORANGE },
  { key: "presences", name: "Presences", colour: BLUE },
];

/**
 * What the models were given: the samples, their folds, and each variable's distribution.
 *
 * @param {Results} results
 */
export async function samplesSection(results) {
  const summary = await results.json("partition/summary.json");
  const histograms = groupBy(await results.rows("partition/histograms.csv"), (row) => row.variable);
  const outside = await results.rows("partition/fold-ranges.csv");

  /** @param {number} [amount] */
  const some = (amount) => (amount ? number(amount) : null);
  return [
    facts([
      ["Presences", number(summary.presences)],
      ["Absences", some(summary.absences)],
      ["Background", some(summary.background)],
      ["Thinned out", some(summary.thinned_out)],
      ["Without values", some(summary.without_values)],
      ["Folds", summary.folds && heading(summary.folds.method)],
    ]),
    notes(summary.notes),
    gallery("large", await sampleMaps(results)),
    gallery(
      "large",
      wholeTable("Rows in each fold", summary.folds?.counts ?? []),
      wholeTable("Test rows outside their fold's training range", outside),
      wholeTable("Collinearity", await results.rows("partition/collinearity.csv")),
      correlations(await results.rows("partition/correlations.csv")),
    ),
    wholeTable(
      "Folds that were tried",
      (await results.rows("partition/fold-candidates.csv")).toSorted((a, b) => b.chosen - a.chosen),
    ),
    histograms.size > 0 && h("h3", {}, "The variables"),
    gallery(
      "small",
      [...histograms].map(([variable, bins]) => histogram(String(variable), bins)),
    ),
  ];
}

/** @param {string[]} [sentences] */
export function notes(sentences = []) {
  return sentences.length > 0 && h("p", {}, sentences.join(" "));
}

/** @param {Results} results */
async function sampleMaps(results) {
  const samples = await placedSamples(results);
  if (samples.length === 0) {
    return null;
  }
  const geometry = (await results.json("partition/area.geojson"))?.geometry;
  const polygons = geometry?.type === "Polygon" ? [geometry.coordinates] : geometry?.coordinates;
  const base = { basemap: results.basemap, bounds: around(samples), outline: polygons?.map(shape) };
  /** @param {string} wanted */
  const ofKind = (wanted) => samples.filter(({ kind }) => kind === wanted);
  const kinds = mapFigure(
    {
      title: "Presences and what they are set against",
      caption: `${polygons ? "The dashed line bounds the calibration area. " : ""}Of a large set, a random sample is drawn.`,
    },
    {
      ...base,
      points: [
        {
          label: "Background",
          colour: GREY,
          points: ofKind("background"),
          radius: 1.5,
          plain: true,
        },
        { label: "Absences", colour: ORANGE, points: ofKind("absence") },
        { label: "Presences", colour: BLUE, points: ofKind("presence") },
      ],
    },
  );
  const folds = [...groupBy(samples, ({ fold }) => Number(words(fold)[0]))]
    .filter(([fold]) => fold > 0)
    .sort(([a], [b]) => a - b);
  if (folds.length < 2 || folds.length > MOST_FOLDS_IN_COLOUR) {
    return kinds;
  }
  const points = [false, true].flatMap((present) =>
    folds.map(([fold, members], i) => ({
      label: present ? `Fold ${fold}` : "",
      colour: seriesColour(i),
      points: members.filter(({ kind }) => (kind === "presence") === present),
      radius: present ? undefined : 1.3,
      plain: !present,
    })),
  );
  const caption = "The fold that tests each row. Large dots are presences.";
  return [kinds, mapFigure({ title: "Folds", caption }, { ...base, points })];
}

/**
 * @param {string} variable
 * @param {Row[]} bins
 */
function histogram(variable, bins) {
  const sets = SAMPLE_SETS.flatMap((set) => {
    const total = sum(bins.map((bin) => bin[set.key] ?? 0));
    return total > 0 ? [{ ...set, values: bins.map((bin) => (100 * bin[set.key]) / total) }] : [];
  });
  const about = { title: variable, caption: meaningOf(variable), height: 190 };
  const share = { name: "Share (%)", min: 0 };
  if (bins[0].label !== null) {
    const categories = bins.map(({ label }) => String(label));
    return barChart({ ...about, categories, across: variable, value: share, series: sets });
  }
  const [min, max] = [bins[0].from, bins[bins.length - 1].to];
  return xyChart({
    ...about,
    x: { name: axisName(variable), min, max },
    y: share,
    series: sets.map(({ key, name, colour, values }) =>
      key === "area"
        ? {
            kind: "steps",
            name,
            colour,
            size: 1,
            data: [
              ...bins.map(({ from }, i) => [from, values[i]]),
              [max, values[values.length - 1]],
            ],
          }
        : {
            kind: "bins",
            name,
            colour,
            data: bins.map(({ from, to }, i) => [from, to, values[i]]),
          },
    ),
  });
}

/** @param {Row[]} rows */
function correlations(rows) {
  if (rows.length === 0) {
    return null;
  }
  /** @type {[string, string, number][]} */
  const pairs = rows.map(({ first, second, correlation }) => [
    `${first}`,
    `${second}`,
    correlation,
  ]);
  return matrixChart({
    title: "Correlation between variables",
    names: distinct(pairs.flatMap((pair) => [pair[0], pair[1]])),
    pairs,
    shading: { name: "Correlation", min: -1, max: 1, colours: DIVERGING },
  });
}
