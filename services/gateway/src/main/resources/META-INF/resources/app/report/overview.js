import { gallery } from "../figures/figure.js";
import { BLUE, GREY } from "../figures/palette.js";
import { xyChart } from "../figures/xy-chart.js";
import { notice } from "../page/controls.js";
import { h } from "../page/dom.js";
import { count, heading, number } from "../page/format.js";
import { extent, sum } from "../page/rows.js";
import { dataTable } from "../page/table.js";

/**
 * @import { Column } from "../page/table.js"
 * @import { Digest } from "../results/species.js"
 */

/**
 * Where a species is in the report; without one, where the overview is.
 *
 * @param {string} [folder]
 */
export function addressOf(folder) {
  return folder ? `#species/${encodeURIComponent(folder)}` : "#all";
}

/**
 * A study of several species in words, in a table, and by their scores.
 *
 * @param {Digest[]} species
 * @param {number} omitted how many have no figures in this file
 */
export function overview(species, omitted) {
  const rows = species.map(({ name, folder, status, warnings, figures }) => ({
    name,
    folder,
    status: heading(status),
    warnings: warnings.length,
    ...figures,
  }));
  const failures = species.filter(({ error }) => error);
  /** @type {Column} */
  const speciesColumn = {
    key: "name",
    label: "Species",
    cell: ({ name, folder }) => h("a", { href: addressOf(folder) }, name),
  };
  /** @type {Column} */
  const reasonColumn = {
    key: "error",
    label: "Why",
    cell: ({ error }) => h("span", { class: "prose" }, error),
  };
  const table = dataTable(
    "Species",
    [
      speciesColumn,
      "status",
      "records",
      "kept",
      "presences",
      { key: "auc", label: "Cross-validated AUC" },
      { key: "tss", label: "Cross-validated TSS" },
      "survey_auc",
      "suitable_km2",
      "warnings",
    ],
    rows,
    { pageSize: 50 },
  );
  return [
    h("p", { class: "summary" }, inWords(species)),
    omitted > 0 &&
      notice(
        "note",
        `To keep this file small, it has only the answers for ${count(omitted, "species", "species")}. Their maps and tables are in their folders, and the web app shows their figures.`,
      ),
    failures.length > 0 &&
      dataTable("Species that failed", [speciesColumn, reasonColumn], failures, { pageSize: 5 }),
    scoreCharts(species),
    table,
  ];
}

/** @param {Digest[]} species */
function inWords(species) {
  /** @param {string} key */
  const known = (key) => species.flatMap(({ figures }) => figures[key] ?? []);
  /** @type {(key: string, lead: string) => string} */
  function scores(key, lead) {
    const values = known(key);
    const [least, most] = extent(values).map((value) => value.toFixed(2));
    const mean = (sum(values) / values.length).toFixed(2);
    return values.length > 1 ? ` ${lead} is ${mean} on average, from ${least} to ${most}.` : "";
  }
  const failed = species.filter(({ status }) => status === "failed").length;
  const named = species.filter(({ folder }) => folder !== "unnamed").length;
  return [
    `The study has ${count(named, "species", "species")}${failed ? `, of which ${number(failed)} failed` : ""}.`,
    known("records").length > 0 &&
      ` Of ${count(sum(known("records")), "record")}, ${number(sum(known("kept")))} were kept.`,
    scores("auc", "Cross-validated AUC"),
    scores("survey_auc", "AUC on the independent surveys"),
    " Choose a species for its answer and figures.",
  ];
}

/** @param {Digest[]} species */
function scoreCharts(species) {
  /** @type {(x: string, y: string) => number[][]} */
  const pairs = (x, y) =>
    species
      .map(({ figures }) => [figures[x], figures[y]])
      .filter((pair) => pair.every(Number.isFinite));
  const bySize = pairs("presences", "auc");
  const bySurvey = pairs("auc", "survey_auc");
  const diagonal = extent(bySurvey.flat()).map((end) => [end, end]);
  return gallery(
    "large",
    bySize.length > 4 &&
      xyChart({
        title: "Skill and sample size",
        caption: "Each point is a species. An AUC of 0.5 is chance.",
        x: { name: "Presences (number)", log: true },
        y: { name: "Cross-validated AUC" },
        series: [{ kind: "points", colour: BLUE, data: bySize }],
      }),
    bySurvey.length > 4 &&
      xyChart({
        title: "Cross-validation and independent surveys",
        caption: "Below the dashed line, cross-validation flattered the model.",
        x: { name: "Cross-validated AUC" },
        y: { name: "Survey AUC" },
        series: [
          { kind: "line", colour: GREY, dashed: true, size: 1, data: diagonal },
          { kind: "points", colour: BLUE, data: bySurvey },
        ],
      }),
  );
}
