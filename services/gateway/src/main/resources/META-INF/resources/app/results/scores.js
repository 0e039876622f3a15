import { barChart } from "../figures/category-charts.js";
import { gallery } from "../figures/figure.js";
import { switcher } from "../page/controls.js";
import { h } from "../page/dom.js";
import { heading, number } from "../page/format.js";
import { dataTable } from "../page/table.js";
import { evaluationFigures } from "./evaluation.js";
import { modelName } from "./responses.js";

/**
 * @import { Row } from "../page/rows.js"
 * @import { Column } from "../page/table.js"
 * @import { Results } from "./species.js"
 */

const MOST_BARS = 12;

/** @type {Column} */
const MODEL = { key: "model", cell: ({ model }) => modelName(model) };
const FINAL = { pageSize: 10, highlight: (/** @type {Row} */ { model }) => model === "final" };

/** @type {Record<string, string>} */
const MEANINGS = {
  training: "The rows that the model was fitted to, so these scores flatter it.",
  cross_validation: "Each row is predicted by models that were fitted without its fold.",
  survey: "Independent records, which the model never saw.",
};

/**
 * How well the models predict: in cross-validation, on surveys, and in every evaluation plot.
 *
 * @param {Results} results
 */
export async function scoresSection(results) {
  const compared = (await results.rows("calibration/comparison.csv")).filter(({ used }) => used);
  const surveys = await results.rows("calibration/survey.csv");
  const records = await results.rows("calibration/survey-records.csv");
  /** @type {Row[]} */
  const evaluations = (await results.json("calibration/evaluation.json"))?.evaluations ?? [];
  const strictest = ["survey", "cross_validation", "training"]
    .map((wanted) => evaluations.find(({ kind }) => kind === wanted))
    .find(Boolean);
  return [
    compared.length > 0 && comparison(compared),
    surveys.length > 0 && [
      h("h3", {}, "Independent surveys"),
      dataTable(
        "Scores on the surveys",
        [
          "survey",
          MODEL,
          "statistic",
          "presences",
          "absences",
          "auc",
          "correlation",
          "omission",
          "tss",
          { key: "proc_ratio", label: "pROC ratio" },
          { key: "proc_p", label: "pROC p" },
        ],
        surveys,
        FINAL,
      ),
      records.length > 0 &&
        dataTable(
          "Each surveyed place, with its extrapolation risk",
          [
            "survey",
            "row",
            "x",
            "y",
            "kind",
            "suitability",
            "suitable",
            "mop_distance",
            "inside_range",
            "towards_low",
            "towards_high",
            "unseen_levels",
          ],
          records,
          { pageSize: 8 },
        ),
    ],
    evaluations.length > 0 && h("h3", {}, "The final model's curves"),
    switcher("Scored on", evaluations, ({ name }) => name, evaluated, strictest),
  ];
}

/** @param {Row} entry */
function evaluated({ kind, zeros, evaluation }) {
  const caveat =
    zeros === "background" &&
    " Presences are set against background, not absences, so AUC cannot reach 1 and the plots of calibration are not about true probabilities.";
  return [h("p", {}, MEANINGS[kind], caveat), ...evaluationFigures(evaluation)];
}

/** @param {Row[]} rows */
function comparison(rows) {
  /** @type {(key: string) => Column} */
  const withSpread = (key) => ({
    key,
    cell: (row) => {
      const sd = row[`${key}_sd`];
      return row[key] === null
        ? "–"
        : [number(row[key]), sd !== null && h("span", { class: "muted" }, ` ± ${sd.toFixed(2)}`)];
    },
  });
  const scores = ["auc", "tss", "omission", "sorensen", "boyce"].map(withSpread);
  const charted = rows.slice(0, MOST_BARS);
  return [
    dataTable(
      `Cross-validated scores (mean ± SD over the folds; threshold rule: ${rows[0].rule})`,
      [MODEL, "threshold", ...scores, { key: "boyce_pooled", label: "Boyce, pooled" }],
      rows,
      FINAL,
    ),
    rows.length > 2 &&
      gallery(
        "large",
        ["auc", "tss"].map((key) =>
          barChart({
            title: `${heading(key)} of each model`,
            categories: charted.map(({ model }) => modelName(model)),
            value: { name: `Cross-validated ${heading(key)}`, max: 1 },
            series: [{ values: charted.map((row) => row[key]) }],
          }),
        ),
      ),
  ];
}
