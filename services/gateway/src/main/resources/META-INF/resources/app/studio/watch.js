import { notice } from "../page/controls.js";
import { fill, h, messageOf, slot } from "../page/dom.js";
import { count, heading, number } from "../page/format.js";
import { liveTable } from "../page/table.js";
import { warningList } from "../results/answer.js";
import { gridMaps, inputTables } from "../results/study.js";
import { cancelRun, fetchResults, follow, getRun, hasEnded, runUrl } from "./api.js";
import { action, badge, masthead, runAddress, versionPicker, when } from "./parts.js";

/**
 * @import { Row } from "../page/rows.js"
 * @import { Run, SpeciesRun, StageRun } from "./api.js"
 */

const STAGES = ["ingest", "cleaning", "partition", "calibration", "projection", "uncertainty"];

/**
 * A run as it goes: the six stages of each species.
 *
 * @param {string} id
 */
export async function watchPage(id) {
  const first = await getRun(id);
  const actions = h("div", { class: "toolbar" });
  const progress = h("div", { class: "progress" });
  const notices = h("div");
  const shared = slot();
  const table = liveTable(
    "Species",
    [
      { key: "name", label: "Species", cell: (row) => speciesLink(id, row) },
      ...STAGES.map((key) => ({
        key,
        cell: (/** @type {Row} */ row) => stageCell(row.stages[key]),
      })),
      { key: "status", cell: outcome },
    ],
    [],
    { keepEmpty: true, pageSize: 25 },
  );
  table.element.classList.add("stages");
  const sentence = h("p", { role: "status" });
  let shownStatus = "";

  /**
   * @param {Run} run
   * @param {unknown} [trouble]
   */
  function show(run, trouble) {
    fill(sentence, badge(run.status), " ", inWords(run));
    fill(progress, !hasEnded(run) && overallProgress(run));
    fill(
      notices,
      trouble !== undefined && notice("warning", messageOf(trouble)),
      run.error && notice("error", run.error),
      warningList(run.warnings),
    );
    table.element.hidden = run.species.length === 0;
    table.update(run.species.map(speciesRow));
    if (run.status !== shownStatus) {
      shownStatus = run.status;
      fill(actions, runActions(run));
      shared.show(() => hasEnded(run) && studyParts(id));
    }
  }
  show(first);
  follow(first, () => sentence.isConnected, show);
  return [
    masthead(`Study · submitted ${when(first.submitted)}`, first.name, versionPicker(first)),
    sentence,
    progress,
    actions,
    notices,
    table.element,
    shared.element,
  ];
}

/** @param {string} id */
async function studyParts(id) {
  const study = await fetchResults(id);
  const parts = [await gridMaps(study), await inputTables(study)];
  return study.paths.length > 0 && [h("h2", {}, "Inputs"), parts];
}

/** @param {Run} run */
function runActions(run) {
  const { id } = run;
  if (!hasEnded(run)) {
    return action("Cancel the run", () => cancelRun(id));
  }
  const done = run.species.find(({ status, name }) => status === "done" && name);
  const report = { class: "button", href: runUrl(id, "files/report.html"), target: "_blank" };
  const reported = run.status !== "cancelled" && run.species.length > 0;
  return [
    done &&
      h(
        "a",
        { class: "button primary", href: runAddress(id, "species", done.folder) },
        "See the results",
      ),
    reported && h("a", report, "Open the report"),
    reported &&
      h(
        "a",
        { class: "button", href: runUrl(id, "files.zip"), download: "" },
        "Download all files",
      ),
    h("a", { class: "button", href: runAddress(id, "edit") }, "Change and rerun"),
  ];
}

/** @param {Run} run */
function inWords({ species, activity, status }) {
  const named = species.filter(({ name }) => name);
  if (named.length === 0) {
    return hasEnded({ status }) ? "" : `${heading(activity ?? "reading the study")}…`;
  }
  /** @param {string} wanted */
  const having = (wanted) => named.filter((one) => one.status === wanted).length;
  const failed = having("failed") > 0 ? `, ${number(having("failed"))} failed` : "";
  return `${number(having("done"))} of ${count(named.length, "species", "species")} done${failed}.`;
}

/** @param {Run} run */
function overallProgress({ species }) {
  const stages = species.flatMap((one) =>
    Object.values(one.stages).map((stage) => hasEnded(one) || hasEnded(stage)),
  );
  const amounts =
    stages.length > 0 ? { max: stages.length, value: stages.filter(Boolean).length } : {};
  return h("progress", { "aria-label": "Stages done", ...amounts });
}

/** @param {SpeciesRun} species */
function speciesRow(species) {
  const states = STAGES.map((stage) => [stage, species.stages[stage]?.status]);
  return {
    ...species,
    name: species.name || "Records without a species",
    ...Object.fromEntries(states),
  };
}

/**
 * @param {string} id
 * @param {Row} species
 */
function speciesLink(id, { name, folder }) {
  return h("a", { class: "prose", href: runAddress(id, "species", folder) }, name);
}

/** @param {StageRun} [stage] */
function stageCell(stage) {
  if (!stage) {
    return h("span", { class: "muted" }, "–");
  }
  const { status, seconds, reused, activity, tasks, tasks_done } = stage;
  const amounts = tasks ? { max: tasks, value: tasks_done ?? 0 } : {};
  const words = {
    done: reused ? "Reused" : `${seconds.toFixed(1)} s`,
    running: heading(activity ?? "running"),
  }[status];
  return h(
    "div",
    { class: `step ${status}` },
    status === "running" && h("progress", { "aria-label": "Tasks done", ...amounts }),
    words ?? heading(status),
  );
}

/** @param {Row} species */
function outcome({ status, error, warnings }) {
  return [
    badge(status),
    warnings.length > 0 && h("span", { class: "muted" }, ` ${count(warnings.length, "warning")}`),
    error && h("span", { class: "prose" }, error),
  ];
}
