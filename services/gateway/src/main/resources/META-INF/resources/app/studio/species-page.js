import { notice, picker } from "../page/controls.js";
import { h, later } from "../page/dom.js";
import { fileSize } from "../page/format.js";
import { dataTable } from "../page/table.js";
import { sectionsOf } from "../results/sections.js";
import { fetchResults, follow, getRun, hasEnded, runUrl } from "./api.js";
import { reviewSection } from "./overrides.js";
import { masthead, runAddress, versionPicker } from "./parts.js";

/**
 * @import { Results } from "../results/species.js"
 * @import { Run, SpeciesRun } from "./api.js"
 */

/**
 * The species last shown, kept so that a change of tab fetches nothing again.
 *
 * @type {{run: Run, species: SpeciesRun, results: Results} | undefined}
 */
let kept;

/**
 * @param {string} id
 * @param {string} folder
 */
async function load(id, folder) {
  if (kept?.run.id !== id || kept.species.folder !== folder || !hasEnded(kept.species)) {
    const run = await getRun(id);
    const species = run.species.find((one) => one.folder === folder);
    if (!species) {
      throw new Error("This version of the study has no such species, or has not yet read it.");
    }
    const results = await fetchResults(id, folder);
    results.digest.warnings.unshift(...run.warnings);
    kept = { run, species, results };
  }
  return kept;
}

/**
 * One species' results, a tab at a time.
 *
 * @param {string} id
 * @param {string} folder
 * @param {string} [wanted] the tab
 */
export async function speciesPage(id, folder, wanted) {
  const { run, species, results } = await load(id, folder);
  const tabs = [
    ...sectionsOf(results).map((section) =>
      section.id === "records"
        ? { ...section, render: () => reviewSection(run, results) }
        : section,
    ),
    { id: "files", title: "Files", render: () => fileList(id, folder) },
  ];
  const tab = tabs.find((each) => each.id === wanted) ?? tabs[0];
  const links = tabs.map((each) =>
    h(
      "a",
      { href: runAddress(id, "species", folder, each.id), "aria-current": each === tab && "page" },
      each.title,
    ),
  );
  /** @param {SpeciesRun} other */
  const open = (other) => location.assign(runAddress(id, "species", other.folder, tab.id));
  return [
    masthead(
      h("a", { href: runAddress(id) }, run.name),
      results.digest.name,
      run.species.length > 1 &&
        picker(
          "Species",
          run.species,
          ({ name }) => name || "Records without a species",
          open,
          species,
        ),
      versionPicker(run, "species", folder, tab.id),
    ),
    h("nav", { class: "tabs", "aria-label": "Results" }, links),
    !hasEnded(species) && stillRunning(run, folder),
    h("h2", { class: "unseen" }, tab.title),
    later(() => tab.render(results)),
  ];
}

/**
 * @param {Run} run
 * @param {string} folder
 */
function stillRunning(run, folder) {
  const note = notice(
    "note",
    "This species is still being worked on. The rest appears when it is done.",
  );
  follow(
    run,
    () => note.isConnected,
    ({ species }) => {
      if (note.isConnected && species.some((one) => one.folder === folder && hasEnded(one))) {
        window.dispatchEvent(new HashChangeEvent("hashchange"));
      }
    },
  );
  return note;
}

/**
 * @param {string} id
 * @param {string} folder
 */
async function fileList(id, folder) {
  const run = await getRun(id, true);
  const own = run.species.find((one) => one.folder === folder)?.files ?? [];
  const rows = [...run.files, ...own].map(({ path, content }) => ({ path, bytes: content.bytes }));
  /** @type {(label: string, route: string, download: string, className?: string) => HTMLElement} */
  const link = (label, route, download, className) =>
    h("a", { class: className, href: runUrl(id, route), download }, label);
  return [
    h(
      "div",
      { class: "toolbar" },
      link("Download all files", "files.zip", "", "button primary"),
      link("Report of this species", `reports/${folder}`, `${folder}.html`, "button"),
      link("Study as YAML", "study", "study.yaml", "button"),
      link("Record of the run", "files/run.json", "run.json", "button"),
    ),
    dataTable(
      "Files",
      [
        { key: "path", label: "File", cell: ({ path }) => link(path, `files/${path}`, "") },
        { key: "bytes", label: "Size", cell: ({ bytes }) => fileSize(bytes) },
      ],
      rows,
      { pageSize: 25 },
    ),
  ];
}
