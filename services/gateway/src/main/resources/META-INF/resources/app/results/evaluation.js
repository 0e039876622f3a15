import { barChart } from "../figures/category-charts.js";
import { gallery } from "../figures/figure.js";
import { BLUE, GREEN, GREY, INK, ORANGE } from "../figures/palette.js";
import { xyChart } from "../figures/xy-chart.js";
import { switcher } from "../page/controls.js";
import { heading, number } from "../page/format.js";
import { sum } from "../page/rows.js";
import { dataTable, facts } from "../page/table.js";

/**
 * @import { Series } from "../figures/xy-chart.js"
 * @import { Row } from "../page/rows.js"
 */

/** @param {string} name */
const unit = (name) => ({ name, min: 0, max: 1 });

/** @type {Series} */
const DIAGONAL = {
  kind: "line",
  colour: GREY,
  dashed: true,
  size: 1,
  data: [
    [0, 0],
    [1, 1],
  ],
};

/** Measures that lie between -1 and 1, and so can share an axis. */
const BOUNDED = [
  "sensitivity",
  "specificity",
  "precision",
  "ccr",
  "tss",
  "kappa",
  "jaccard",
  "sorensen",
];

/**
 * Every measure and plot of one set of predictions. An undefined number is null or text.
 *
 * @param {Row} evaluation
 */
export function evaluationFigures(evaluation) {
  const { curves } = evaluation;
  const measures = Object.keys(curves.measures);
  const rules = Object.entries(evaluation.thresholds ?? {}).map(([rule, at]) =>
    ruleRow(heading(rule), at),
  );
  const given = (evaluation.given_thresholds ?? []).map((/** @type {Row} */ at) =>
    ruleRow("Given", at),
  );
  return [
    facts([
      ["Presences", number(evaluation.presences)],
      ["Absences or background", number(evaluation.absences)],
      ["AUC", number(evaluation.auc)],
      ["Boyce index", number(evaluation.boyce)],
      ["Greatest TSS", number(evaluation.max_tss)],
      ["Correlation", number(evaluation.correlation)],
    ]),
    gallery(
      "medium",
      roc(evaluation),
      precisionRecall(evaluation),
      boyce(evaluation),
      predictions(curves.histogram),
      againstThreshold(evaluation, ["sensitivity", "specificity", "tss"]),
      againstLogit(curves.logit),
      miller(evaluation),
      hosmerLemeshow(evaluation.hosmer_lemeshow),
      explained(evaluation),
    ),
    gallery(
      "large",
      switcher(
        "Measure",
        measures,
        heading,
        (measure) => againstThreshold(evaluation, [measure]),
        measures.find((name) => name === "kappa"),
      ),
      switcher("Threshold rule", [...given, ...rules], ({ rule }) => rule, atThreshold),
    ),
    dataTable(
      "Threshold rules",
      [
        "rule",
        "threshold",
        "true_presences",
        "false_presences",
        "missed_presences",
        "true_absences",
        "sensitivity",
        "specificity",
        "tss",
        "kappa",
      ],
      [...given, ...rules],
      { pageSize: 10 },
    ),
  ];
}

/**
 * @param {string} rule
 * @param {Row} at
 * @returns {Row}
 */
function ruleRow(rule, { threshold, counts, measures }) {
  const cells = Object.entries({ threshold, ...counts, ...measures });
  return {
    rule,
    ...Object.fromEntries(
      cells.map(([key, value]) => [key, typeof value === "number" ? value : null]),
    ),
  };
}

/**
 * @param {unknown[]} x
 * @param {unknown[]} y
 */
function pairs(x = [], y = []) {
  return defined(x.map((value, i) => [value, y[i]]));
}

/** @param {unknown[][]} points */
function defined(points) {
  return /** @type {number[][]} */ (points.filter((point) => point.every(Number.isFinite)));
}

/** @param {Row} evaluation */
function roc({ auc, curves }) {
  return xyChart({
    title: "ROC curve",
    caption: `AUC ${number(auc)}. The dashed line is chance.`,
    x: unit("False positive rate"),
    y: unit("Sensitivity"),
    series: [DIAGONAL, { kind: "line", colour: BLUE, data: pairs(curves.roc.x, curves.roc.y) }],
  });
}

/** @param {Row} evaluation */
function precisionRecall({ auc_pr, prevalence, curves }) {
  const { x, y } = curves.precision_recall;
  return xyChart({
    title: "Precision and recall",
    caption: `Area ${number(auc_pr)}. The dashed line is the prevalence.`,
    x: unit("Recall"),
    y: unit("Precision"),
    marks: [{ y: prevalence }],
    series: [{ kind: "line", colour: BLUE, data: pairs(x, y) }],
  });
}

/** @param {Row} evaluation */
function boyce(evaluation) {
  /** @type {Row[]} */
  const windows = evaluation.curves.boyce;
  const data = defined(windows.map(({ from, to, ratio }) => [(from + to) / 2, ratio]));
  return xyChart({
    title: "Boyce index",
    caption: `Index ${number(evaluation.boyce)}. The ratio should rise with the prediction.`,
    x: unit("Prediction (middle of the window)"),
    y: { name: "Presences ÷ expected", min: 0 },
    marks: [{ y: 1 }],
    series: [{ kind: "points", colour: BLUE, size: 5, data }],
  });
}

/** @param {Row[]} bins */
function predictions(bins) {
  /** @type {(key: string, name: string, colour: string) => Series} */
  function shares(key, name, colour) {
    const total = sum(bins.map((bin) => bin[key])) || 1;
    return {
      kind: "bins",
      name,
      colour,
      data: bins.map((bin) => [bin.from, bin.to, (100 * bin[key]) / total]),
    };
  }
  return xyChart({
    title: "Predictions by class",
    x: unit("Prediction"),
    y: { name: "Share of the class (%)", min: 0 },
    series: [shares("absences", "Others", ORANGE), shares("presences", "Presences", BLUE)],
  });
}

/**
 * @param {Row} evaluation
 * @param {string[]} measures
 */
function againstThreshold({ curves, optima }, measures) {
  const last = measures[measures.length - 1];
  const alone = measures.length === 1;
  return xyChart({
    title: `${alone ? heading(last) : "Measures"} at each threshold`,
    x: unit("Threshold"),
    y: { name: alone ? heading(last) : "Value of the measure", max: alone ? undefined : 1 },
    marks: [{ x: optima?.[last]?.threshold, label: `Best ${heading(last)}` }],
    series: measures.map((measure, i) => ({
      kind: "line",
      name: alone ? undefined : heading(measure),
      colour: [BLUE, ORANGE, GREEN][i],
      data: pairs(curves.thresholds, curves.measures[measure]),
    })),
  });
}

/** @param {Row} at */
function atThreshold(at) {
  const shown = BOUNDED.filter((measure) => measure in at);
  return barChart({
    title: `Measures at a threshold of ${number(at.threshold)}`,
    categories: shown.map(heading),
    value: { name: "Value of the measure", max: 1 },
    series: [{ values: shown.map((measure) => at[measure]) }],
  });
}

/** @param {Row[]} rows */
function againstLogit(rows) {
  /** @param {string} key */
  const points = (key) => defined(rows.map((row) => [row.logit, Number(row[key])]));
  return xyChart({
    title: "Observed and predicted against the logit",
    x: { name: "Logit of the prediction" },
    y: unit("Presence (0 to 1)"),
    series: [
      {
        kind: "points",
        name: "Observed",
        colour: INK,
        size: 4,
        opacity: 0.35,
        data: points("observed"),
      },
      {
        kind: "line",
        name: "Predicted",
        colour: BLUE,
        data: points("predicted").sort((a, b) => a[0] - b[0]),
      },
    ],
  });
}

/** @param {Row} evaluation */
function miller({ miller_slope, miller_intercept, curves }) {
  return xyChart({
    title: "Miller's calibration",
    caption: `Slope ${number(miller_slope)}, intercept ${number(Math.round(1000 * Number(miller_intercept ?? Number.NaN)) / 1000)}; 1 and 0 are ideal.`,
    x: unit("Prediction"),
    y: unit("Fitted share of presences"),
    series: [
      DIAGONAL,
      { kind: "line", colour: BLUE, data: pairs(curves.miller.x, curves.miller.y) },
    ],
  });
}

/** @param {Row} test */
function hosmerLemeshow({ chi_squared, probability, bins }) {
  /** @param {...string} keys */
  const points = (...keys) =>
    defined(
      bins.map((/** @type {Row} */ bin) => ["median_prediction", ...keys].map((key) => bin[key])),
    );
  return xyChart({
    title: "Hosmer–Lemeshow",
    caption: `χ² ${number(chi_squared)}, p ${probability < 0.001 ? "< 0.001" : number(probability)}. Whiskers are 95% intervals.`,
    x: unit("Median prediction of the bin"),
    y: unit("Observed share of presences"),
    series: [
      DIAGONAL,
      { kind: "whiskers", colour: BLUE, data: points("observed_lower", "observed_upper") },
      { kind: "points", colour: BLUE, data: points("observed") },
    ],
  });
}

/** @param {Row} evaluation */
function explained(evaluation) {
  const names = {
    d2: "D² (McFadden)",
    cox_snell: "Cox–Snell",
    nagelkerke: "Nagelkerke",
    tjur: "Tjur",
    squared_pearson: "Squared Pearson",
  };
  const values = Object.keys(names).map((key) =>
    Number.isFinite(evaluation[key]) ? evaluation[key] : null,
  );
  return barChart({
    title: "Explained variation",
    caption: "Below 0, the predictions are poor probabilities, however well they rank.",
    categories: Object.values(names),
    value: { name: "Pseudo-R²" },
    series: [{ values }],
    height: 270,
  });
}

/**
 * How far rows lie from a reference table, by MESS.
 *
 * @param {Row} mess
 */
export function similarity({ rows, outside, least, median, variables }) {
  /** @param {string} key */
  const column = (key) => variables.map((/** @type {Row} */ variable) => variable[key]);
  return [
    facts([
      ["Rows compared", number(rows)],
      ["Outside the reference", number(outside)],
      ["Least MESS", number(least)],
      ["Median MESS", number(median)],
    ]),
    barChart({
      title: "Environmental similarity (MESS) by variable",
      categories: column("variable"),
      value: { name: "Rows (number)", whole: true },
      series: [
        { name: "Outside its range", colour: ORANGE, values: column("outside") },
        { name: "The least similar variable", colour: BLUE, values: column("most_dissimilar") },
      ],
    }),
  ];
}
