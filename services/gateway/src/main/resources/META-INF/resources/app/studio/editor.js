import { button, notice, save, toolbar } from "../page/controls.js";
import { fill, h, messageOf } from "../page/dom.js";
import { percent } from "../page/format.js";
import { checkStudy, getRun, studyText, submit } from "./api.js";
import { clearFaults, markFault, objectFields } from "./form.js";
import { action, masthead, runAddress } from "./parts.js";
import { recordPreview } from "./preview.js";
import { studySchema } from "./schema.js";
import { guessRole, listOf, mentions, readStudy, withRole, writeStudy } from "./study-text.js";
import { dropZone, fileTable, speciesSearch } from "./uploads.js";

/**
 * @import { Problem } from "./api.js"
 * @import { Role, Study } from "./study-text.js"
 *
 * @typedef {object} Draft
 * @property {string} text the study as YAML, as the user typed it until the form changes it
 * @property {Map<string, File>} files
 * @property {string} [base] the run whose files are used again
 */

const PAUSE_BEFORE_CHECKING_MS = 500;

/**
 * Kept while the user looks at other pages.
 *
 * @type {Draft}
 */
let unsent = { text: "", files: new Map() };

export async function newPage() {
  return [masthead("New study", "Start with your records and layers"), await editor(unsent)];
}

/** @param {string} id */
export async function editPage(id) {
  const [{ name }, written] = await Promise.all([getRun(id), studyText(id)]);
  const study = readStudy(written);
  const text = study.name ? written : writeStudy({ name, ...study });
  return [
    masthead(h("a", { href: runAddress(id) }, name), "Change and rerun"),
    h(
      "p",
      {},
      "The files of this version are kept, and a new file of the same name replaces one. Steps that your changes do not touch are reused.",
    ),
    await editor({ text, files: new Map(), base: id }),
  ];
}

/** @param {Draft} draft */
async function editor(draft) {
  const schema = await studySchema();
  /** @type {Study} */
  let study = {};
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let pause;
  const files = () => [...draft.files.values()];
  const preview = recordPreview();
  const [fileList, form, verdict] = [
    h("div"),
    h("div"),
    h("div", { class: "verdict", role: "status" }),
  ];
  const yaml = h("textarea", { "aria-label": "The study as YAML", rows: 24, spellcheck: "false" });
  yaml.addEventListener("input", () => typed(yaml.value));

  /** @param {string} text */
  function typed(text) {
    draft.text = text;
    try {
      study = readStudy(text);
    } catch {
      // The form keeps the last study that could be read, and the check says what is wrong.
    }
    drawFiles();
    drawForm();
    checkSoon();
  }

  /** @param {Study} changed */
  function adopt(changed) {
    study = changed;
    draft.text = writeStudy(changed);
    yaml.value = draft.text;
    checkSoon();
  }

  function drawForm() {
    fill(form, objectFields(schema, { pointer: "", get: () => study, set: adopt }));
  }

  function drawFiles() {
    /**
     * @param {string} name
     * @param {Role} role
     */
    function assign(name, role) {
      adopt(withRole(study, name, role));
      drawForm();
    }
    /** @param {string} name */
    function remove(name) {
      draft.files.delete(name);
      assign(name, "other");
      drawFiles();
    }
    const fetched = listOf(study.occurrences).flatMap((source) => source?.gbif?.species ?? []);
    fill(
      fileList,
      fetched.length > 0 &&
        notice(
          "note",
          `The run will fetch ${fetched.join(", ")} from GBIF, for which the server needs the network.`,
        ),
      fileTable(files(), () => study, assign, remove),
    );
  }

  /** @param {File[]} added */
  async function add(added) {
    const own = added.find(({ name }) => /\.ya?ml$/i.test(name));
    const data = added.filter((file) => file !== own);
    const unplaced = data.filter(({ name }) => !draft.files.has(name) && !mentions(study, name));
    for (const file of data) {
      draft.files.set(file.name, file);
    }
    if (own) {
      yaml.value = await own.text();
    } else if (unplaced.length > 0) {
      const first = unplaced.find(({ name }) => guessRole(name) === "records");
      const named = first ? { name: first.name.replace(/\.\w+$/, ""), ...study } : study;
      adopt(unplaced.reduce((so, { name }) => withRole(so, name, guessRole(name)), named));
    }
    typed(yaml.value);
  }

  /** @param {string} species */
  function addSpecies(species) {
    const occurrences = [...listOf(study.occurrences), { gbif: { species } }];
    adopt({ name: species, ...study, occurrences });
    typed(draft.text);
  }

  function checkSoon() {
    clearTimeout(pause);
    pause = setTimeout(check, PAUSE_BEFORE_CHECKING_MS);
  }

  async function check() {
    const checked = draft.text;
    const problem =
      checked &&
      (await checkStudy(checked).then(
        () => undefined,
        (fault) => fault,
      ));
    if (checked === draft.text) {
      report(problem);
      preview.update(study, files(), draft.base);
    }
  }

  /** @param {Problem} [problem] */
  function report(problem) {
    clearFaults(form);
    const placed = problem?.pointer && markFault(form, problem.pointer, problem.message);
    const where = placed
      ? `${problem.pointer?.slice(1).replace(/\/\d+/g, "").replaceAll("/", " › ")}: `
      : "";
    fill(verdict, problem && notice("error", where, messageOf(problem)));
  }

  /** @param {HTMLButtonElement} pressed */
  async function run(pressed) {
    clearTimeout(pause);
    /** @param {number} share */
    const sent = (share) => fill(pressed, `Uploading: ${percent(share)}`);
    try {
      const { id } = await submit(draft.text, { files: files(), base: draft.base, sent });
      unsent = draft === unsent ? { text: "", files: new Map() } : unsent;
      location.assign(runAddress(id));
    } catch (problem) {
      report(/** @type {Problem} */ (problem));
    }
  }

  yaml.value = draft.text;
  typed(draft.text);
  const download = () => save("study.yaml", new Blob([draft.text], { type: "application/yaml" }));
  return [
    h("h2", { class: "numbered" }, "1. Files"),
    h(
      "div",
      { class: "halves" },
      h("div", {}, dropZone(add), speciesSearch(addSpecies), fileList),
      preview.element,
    ),
    h("h2", { class: "numbered" }, "2. Settings"),
    h(
      "p",
      { class: "muted" },
      "Everything but the files has a good default. The form and the YAML are the same study.",
    ),
    h(
      "div",
      { class: "halves settings" },
      form,
      h("div", { class: "yaml" }, yaml, toolbar(button("Download the YAML", download))),
    ),
    h("div", { class: "decisions toolbar" }, action("Run the study", run, "primary"), verdict),
  ];
}
