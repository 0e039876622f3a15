import { barChart } from "../figures/category-charts.js";
import { gallery } from "../figures/figure.js";
import { BLUE, GREY, RED } from "../figures/palette.js";
import { xyChart } from "../figures/xy-chart.js";
import { notice, switcher } from "../page/controls.js";
import { h } from "../page/dom.js";
import { count, heading, number } from "../page/format.js";
import { groupBy } from "../page/rows.js";
import { dataTable, facts, wholeTable } from "../page/table.js";
import { modelName, responses } from "./responses.js";
import { notes } from "./samples.js";

/**
 * @import { Row, Table } from "../page/rows.js"
 * @import { Results } from "./species.js"
 */

const MOST_BARS = 25;

/** @type {Record<string, string>} */
const FATES = {
  selected: "Selected",
  failed: "The fit failed",
  concave: "A response is concave",
  too_many_parameters: "Too many parameters",
  partial_roc: "Fails partial ROC",
  omission: "Omits too many presences",
  aicc: "AICc too high",
  not_best: "Not the best of its algorithm",
  no_skill: "No skill",
};

/**
 * The chosen models and why, all candidates, and what the final model responds to.
 *
 * @param {Results} results
 */
export async function modelsSection(results) {
  const summary = await results.json("calibration/summary.json");
  const candidates = await results.table("calibration/candidates.csv");
  const components = await results.rows("calibration/components.csv");
  return [
    facts([
      ["Candidates", number(summary.candidates)],
      ["Failed", summary.failed > 0 && number(summary.failed)],
      ["Selected", number(summary.selected.length)],
      ["Replicates", summary.replicates > 0 && number(summary.replicates)],
      ["Threshold", number(summary.threshold)],
    ]),
    notes(summary.notes),
    dataTable(
      "The chosen models, and why",
      [
        { key: "id", label: "Model" },
        { key: "algorithm", cell: ({ algorithm }) => heading(algorithm) },
        { key: "variables", cell: ({ variables }) => prose(variables.join(", ")) },
        { key: "settings", cell: ({ settings }) => prose(settingsText(settings)) },
        "weight",
        { key: "reason", cell: ({ reason }) => prose(reason) },
      ],
      summary.selected,
      { pageSize: 8 },
    ),
    candidates &&
      candidates.total > summary.selected.length &&
      candidateViews(candidates, summary.omission_percent),
    wholeTable("Principal components", components),
    importance(await results.rows("calibration/importance.csv")),
    await responses(results),
  ];
}

/** Text that wraps within its cell. */
function prose(/** @type {string} */ text) {
  return h("span", { class: "prose" }, text);
}

/** @param {unknown} settings */
function settingsText(settings) {
  return typeof settings === "object" && settings
    ? Object.entries(settings)
        .map(([key, value]) => `${key}=${value}`)
        .join(" ")
    : String(settings ?? "");
}

/**
 * @param {Table} table
 * @param {number} omissionPercent
 */
function candidateViews({ rows, total }, omissionPercent) {
  const fates = [...groupBy(rows, ({ fate }) => fate)].sort((a, b) => b[1].length - a[1].length);
  const byAicc =
    rows.every(({ fate }) => fate !== "not_best") && rows.some((row) => row.aicc !== null);
  const [x, y] = byAicc ? ["omission", "aicc"] : ["auc", "tss"];
  /** @param {boolean} chosen */
  const points = (chosen) =>
    rows
      .filter((row) => row.selected === chosen && row[x] !== null && row[y] !== null)
      .map((row) => [row[x], row[y]]);
  const sampled = rows.length < total;
  return [
    h("h3", {}, "All candidates"),
    sampled &&
      notice(
        "note",
        `Shown are the selected ones and a random sample: ${number(rows.length)} of ${count(total, "candidate")}. All are in candidates.csv.`,
      ),
    gallery(
      "large",
      xyChart({
        title: "Candidates by their scores",
        caption: byAicc ? "Lower is better on both axes." : "Higher is better on both axes.",
        x: {
          name: byAicc ? "Cross-validated omission (share of presences)" : "Cross-validated AUC",
          min: byAicc ? 0 : undefined,
        },
        y: { name: byAicc ? "AICc" : "Cross-validated TSS" },
        marks: byAicc ? [{ x: omissionPercent / 100, label: "Limit" }] : [],
        series: [
          { kind: "points", name: "Not selected", colour: GREY, opacity: 0.6, data: points(false) },
          {
            kind: "points",
            name: "Selected",
            colour: RED,
            size: 11,
            symbol: "diamond",
            data: points(true),
          },
        ],
      }),
      barChart({
        title: "What became of the candidates",
        categories: fates.map(([fate]) => FATES[fate] ?? heading(fate)),
        value: { name: "Candidates (number)", whole: true },
        series: [{ values: fates.map(([, members]) => members.length) }],
      }),
    ),
    dataTable(
      "Candidates",
      [
        { key: "id", label: "Model" },
        { key: "variables", cell: ({ variables }) => prose(variables) },
        ...(rows.every(({ multiplier }) => multiplier !== null)
          ? ["features", "multiplier"]
          : [{ key: "settings", cell: (/** @type {Row} */ { settings }) => prose(settings) }]),
        "parameters",
        { key: "aicc", cell: ({ aicc }) => aicc?.toFixed(1) },
        { key: "delta_aicc", label: "ΔAICc" },
        "omission",
        { key: "proc_ratio", label: "pROC ratio" },
        "auc",
        "tss",
        {
          key: "fate",
          cell: ({ fate, reason }) => h("span", { title: reason }, FATES[fate] ?? fate),
        },
      ],
      rows.toSorted((a, b) => b.selected - a.selected),
      { pageSize: 10, highlight: ({ selected }) => selected },
    ),
  ];
}

/** @param {Row[]} rows */
function importance(rows) {
  const models = groupBy(rows, ({ model }) => String(model));
  /** @param {string} model */
  const charts = (model) =>
    gallery(
      "large",
      [...groupBy(models.get(model) ?? [], ({ by }) => by)].map(([by, parts]) => {
        const top = parts.toSorted((a, b) => b.contribution - a.contribution).slice(0, MOST_BARS);
        return barChart({
          title: `Importance of each ${by}: ${modelName(model)}`,
          caption:
            parts[0].method === "deviance"
              ? "The share of the rise in deviance when the model is refitted without it."
              : "The share of the change in predictions when its values are shuffled.",
          categories: top.map(({ name }) => String(name)),
          value: { name: "Contribution (%)" },
          series: [{ colour: BLUE, values: top.map(({ contribution }) => 100 * contribution) }],
        });
      }),
    );
  const names = [...models.keys()];
  const first = models.has("final") ? "final" : names[0];
  return (
    rows.length > 0 && [
      h("h3", {}, "What matters"),
      switcher("Model", names, modelName, charts, first),
    ]
  );
}
