import { h } from "../page/dom.js";
import { groupBy } from "../page/rows.js";
import { dataTable } from "../page/table.js";
import { listRuns, startDemo } from "./api.js";
import { action, badge, runAddress, when } from "./parts.js";

/** @import { Row } from "../page/rows.js" */

const MOST_VERSIONS_LINKED = 6;

const STEPS = [
  ["Bring your data", "Drop in occurrence records and environmental layers, as you have them."],
  ["Review the records", "See why each doubtful record was flagged, and decide for yourself."],
  ["Read the maps", "See where the species can live, how that changes, and where not to trust it."],
];

/** The way in, and the list of studies with their versions. */
export async function homePage() {
  document.title = "Rangecast";
  const { runs } = await listRuns();
  const studies = [...groupBy(runs, ({ name }) => name).values()].map((versions) => ({
    ...versions[0],
    versions,
  }));
  const demo = async () => location.assign(runAddress((await startDemo()).id));
  const steps = STEPS.map(([title, text]) =>
    h("li", {}, h("p", { class: "title" }, title), h("p", { class: "muted" }, text)),
  );
  return [
    h(
      "div",
      { class: "hero" },
      h("h1", {}, "Where can a species live, today and in other climates?"),
      h(
        "div",
        { class: "toolbar" },
        h("a", { class: "button primary", href: "#/new" }, "Start a study"),
        action("Open the demo", demo),
      ),
      h("ol", { class: "steps" }, steps),
    ),
    studies.length > 0 &&
      dataTable(
        "Studies",
        [
          {
            key: "name",
            label: "Study",
            cell: ({ id, name }) => h("a", { href: runAddress(id) }, name),
          },
          { key: "status", cell: ({ status }) => badge(status) },
          { key: "failed", label: "Species failed" },
          { key: "submitted", label: "Last run", cell: ({ submitted }) => when(submitted) },
          { key: "version", label: "Versions", cell: versionLinks },
        ],
        studies,
      ),
  ];
}

/** @param {Row} study */
function versionLinks({ name, versions }) {
  return versions
    .slice(0, MOST_VERSIONS_LINKED)
    .map((/** @type {Row} */ { id, version }) =>
      h(
        "a",
        { class: "version", href: runAddress(id), "aria-label": `Version ${version} of ${name}` },
        version,
      ),
    );
}
