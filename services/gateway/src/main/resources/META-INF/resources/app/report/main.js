import { countries } from "../maps/basemap.js";
import { notice, picker } from "../page/controls.js";
import { fill, h, later } from "../page/dom.js";
import { count } from "../page/format.js";
import { dataTable } from "../page/table.js";
import { warningList } from "../results/answer.js";
import { evaluationFigures, similarity } from "../results/evaluation.js";
import { notes } from "../results/samples.js";
import { sectionsOf } from "../results/sections.js";
import { speciesResults } from "../results/species.js";
import { gridMaps, inputTables } from "../results/study.js";
import { addressOf, overview } from "./overview.js";
import { embedded, holds } from "./views.js";

/**
 * The script of report.html.
 *
 * @import { Shape } from "../maps/basemap.js"
 * @import { Child } from "../page/dom.js"
 * @import { Digest } from "../results/species.js"
 * @typedef {{id: string, title: string, render: () => Child | Promise<Child>}} Chapter
 */

const manifest = JSON.parse(document.getElementById("manifest")?.textContent ?? "");
/** @type {Digest[]} */
const species = manifest.species ?? [];

async function start() {
  if (holds("evaluation")) {
    const evaluation = await (await embedded("evaluation")).json();
    const render = () => [
      notes(evaluation.notes),
      evaluation.curves && evaluationFigures(evaluation),
      evaluation.mess && similarity(evaluation.mess),
    ];
    show(manifest.name, [{ id: "scores", title: "Evaluation", render }]);
    return;
  }
  const basemap = countries(await (await embedded("basemap")).json());
  window.addEventListener("hashchange", () => route(basemap));
  route(basemap);
}

/** @param {Shape[]} basemap */
function route(basemap) {
  const named = species.filter(({ folder }) => folder !== "unnamed");
  const only = named.length === 1 ? named[0] : species.length === 1 ? species[0] : undefined;
  const chosen = species.find((each) => location.hash === addressOf(each.folder)) ?? only;
  const study = speciesResults(manifest, basemap, embedded);
  /** @type {Chapter[]} */
  const closing = [
    {
      id: "study",
      title: "Study",
      render: async () => [await gridMaps(study), await inputTables(study), provenance()],
    },
  ];
  const choices = only ? species : [undefined, ...species];
  const choose =
    choices.length > 1 &&
    picker(
      "Species",
      choices,
      (each) => each?.name ?? "All species",
      (each) => location.assign(addressOf(each?.folder)),
      chosen,
    );
  if (!chosen) {
    const render = () => [
      warningList(manifest.warnings),
      species.length > 0 && overview(species, manifest.omitted),
    ];
    show(manifest.name, [{ id: "overview", title: "Overview", render }, ...closing], choose);
    return;
  }
  const nameless = chosen === only && species.find((each) => each !== only)?.figures.records;
  const setAside = nameless
    ? [`${count(nameless, "more record")} named no species, and went no further.`]
    : [];
  const digest = { ...chosen, warnings: [...manifest.warnings, ...setAside, ...chosen.warnings] };
  const results = speciesResults(digest, basemap, (path) => embedded(`${chosen.folder}/${path}`));
  const chapters = sectionsOf(results).map((each) => ({
    ...each,
    render: () => each.render(results),
  }));
  const inWordsOnly = manifest.omitted > 0 && chosen.views.length === 0;
  const note =
    inWordsOnly &&
    notice(
      "note",
      "This file had no room for this species' figures. Its maps and tables are in its folder, and the web app shows its figures.",
    );
  show(chosen.name, [...chapters, ...closing], choose, note);
}

/**
 * @param {string} title
 * @param {Chapter[]} chapters
 * @param {Child} [choose]
 * @param {Child} [note]
 */
function show(title, chapters, choose, note) {
  const sections = chapters.map(({ id, title: name, render }, i) =>
    h(
      "section",
      { id, "aria-label": name, tabindex: -1 },
      h("h2", { class: i === 0 && "unseen" }, name),
      later(render),
    ),
  );
  const contents = chapters.map(({ title: name }, i) =>
    h("button", { type: "button", onclick: () => jumpTo(sections[i]) }, name),
  );
  const about = [
    "Rangecast report",
    title !== manifest.name && manifest.name,
    manifest.submitted?.slice(0, 10),
  ];
  const refocus = document.activeElement instanceof HTMLSelectElement;
  fill(
    /** @type {HTMLElement} */ (document.getElementById("page")),
    h(
      "header",
      { class: "masthead" },
      h(
        "div",
        {},
        h("p", { class: "kicker" }, about.filter(Boolean).join(" · ")),
        h("h1", {}, title),
      ),
      choose,
    ),
    chapters.length > 1 && h("nav", { class: "tabs", "aria-label": "Contents" }, contents),
    h(
      "main",
      {},
      manifest.error && notice("error", h("strong", {}, "The run failed. "), manifest.error),
      note,
      sections,
    ),
    h(
      "footer",
      {},
      "Base map: Natural Earth. Maps drawn with Leaflet, charts with Apache ECharts.",
    ),
  );
  window.scrollTo(0, 0);
  if (refocus) {
    document.querySelector("select")?.focus();
  }
}

/** @param {HTMLElement} section */
function jumpTo(section) {
  section.focus({ preventScroll: true });
  section.scrollIntoView();
}

/** What is needed to repeat the run. */
function provenance() {
  const inputs = Object.entries(manifest.inputs).map(([file, hash]) => ({ file, hash }));
  const hashColumn = {
    key: "hash",
    label: "SHA-256",
    cell: (/** @type {any} */ { hash }) => h("code", {}, hash),
  };
  const versions = Object.entries(manifest.versions).map(([name, version]) => `${name} ${version}`);
  return [
    inputs.length > 0 && dataTable("Input files", ["file", hashColumn], inputs),
    h(
      "details",
      {},
      h("summary", {}, "The study, with every default filled in"),
      h("pre", { tabindex: 0 }, JSON.stringify(manifest.study, null, 2)),
    ),
    versions.length > 0 && h("p", { class: "muted" }, `Versions: ${versions.join(", ")}.`),
  ];
}

start();
