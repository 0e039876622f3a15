import { button, labelled, toolbar } from "../page/controls.js";
import { h } from "../page/dom.js";
import { fileSize } from "../page/format.js";
import { dataTable } from "../page/table.js";
import { ROLES, roleOf } from "./study-text.js";

/** @import { Role, Study } from "./study-text.js" */

/**
 * A place to drop files on, or to choose them from.
 *
 * @param {(files: File[]) => unknown} added
 */
export function dropZone(added) {
  const input = h("input", { type: "file", multiple: true, class: "unseen" });
  input.addEventListener("change", () => {
    added([...(input.files ?? [])]);
    input.value = "";
  });
  const zone = h(
    "label",
    { class: "drop" },
    input,
    h("strong", {}, "Drop files here, or choose them"),
    h(
      "span",
      { class: "muted" },
      "Records as CSV, Excel, a GBIF download or points; layers as GeoTIFF or ASCII grids; and a study file, if you have one.",
    ),
  );
  /** @type {(over: boolean) => (event: DragEvent) => void} */
  const hover = (over) => (event) => {
    event.preventDefault();
    zone.classList.toggle("over", over);
  };
  zone.addEventListener("dragover", hover(true));
  zone.addEventListener("dragleave", hover(false));
  zone.addEventListener("drop", hover(false));
  zone.addEventListener("drop", (event) => added([...(event.dataTransfer?.files ?? [])]));
  return zone;
}

/**
 * A place to name a species whose records the server is to fetch.
 *
 * @param {(name: string) => unknown} named
 */
export function speciesSearch(named) {
  const input = h("input", { type: "text", placeholder: "Genus species" });
  function add() {
    if (input.value.trim()) {
      named(input.value.trim());
      input.value = "";
    }
  }
  input.addEventListener("keydown", ({ key }) => key === "Enter" && add());
  return toolbar(labelled("Or fetch records from GBIF", input), button("Add the species", add));
}

/**
 * The files, and what each is used for.
 *
 * @param {File[]} files
 * @param {() => Study} study
 * @param {(name: string, role: Role) => unknown} assigned
 * @param {(name: string) => unknown} removed
 */
export function fileTable(files, study, assigned, removed) {
  /** @param {string} name */
  function roleChoice(name) {
    const select = h(
      "select",
      { "aria-label": `Use of ${name}` },
      Object.entries(ROLES).map(([value, label]) =>
        h("option", { value, selected: value === roleOf(study(), name) }, label),
      ),
    );
    select.addEventListener("change", () => assigned(name, /** @type {Role} */ (select.value)));
    return select;
  }
  const table = dataTable(
    "Files",
    [
      { key: "name", label: "File", cell: ({ name }) => h("span", { class: "prose file" }, name) },
      { key: "size", cell: ({ size }) => fileSize(size) },
      {
        key: "role",
        label: "Use",
        cell: ({ name }) => [roleChoice(name), " ", button("Remove", () => removed(name), "small")],
      },
    ],
    files.map(({ name, size }) => ({ name, size, role: roleOf(study(), name) })),
    { pageSize: 12 },
  );
  const suggestions = h(
    "datalist",
    { id: "uploads" },
    files.map(({ name }) => h("option", { value: name })),
  );
  return files.length > 0 && [table, suggestions];
}
