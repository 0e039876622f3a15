import { button } from "../page/controls.js";
import { fill, h } from "../page/dom.js";
import { count } from "../page/format.js";
import { recordsSection } from "../results/records.js";
import { studyText, submit } from "./api.js";
import { action, runAddress } from "./parts.js";
import { readStudy, withDecisions, writeStudy } from "./study-text.js";

/**
 * @import { Row } from "../page/rows.js"
 * @import { Results } from "../results/species.js"
 * @import { Run } from "./api.js"
 */

/**
 * For each run, whether to keep each row that the user has decided on and not yet rerun.
 *
 * @type {Map<string, Map<number, boolean>>}
 */
const pending = new Map();

/**
 * The records, with the means to keep or remove any of them and run the study again.
 *
 * @param {Run} run
 * @param {Results} results
 */
export async function reviewSection(run, results) {
  const decisions = pending.get(run.id) ?? new Map();
  pending.set(run.id, decisions);
  const banner = h("div", { class: "decisions toolbar", role: "status" });

  async function rerun() {
    const study = { name: run.name, ...readStudy(await studyText(run.id)) };
    const next = await submit(writeStudy(withDecisions(study, decisions)), { base: run.id });
    decisions.clear();
    location.assign(runAddress(next.id));
  }

  function discard() {
    decisions.clear();
    window.dispatchEvent(new HashChangeEvent("hashchange"));
  }

  function announce() {
    const kept = [...decisions.values()].filter(Boolean).length;
    const changes = [
      kept > 0 && `keep ${count(kept, "record")}`,
      decisions.size > kept && `remove ${count(decisions.size - kept, "record")}`,
    ];
    banner.hidden = decisions.size === 0;
    fill(
      banner,
      h("strong", {}, `You chose to ${changes.filter(Boolean).join(" and ")}.`),
      action("Rerun with these changes", rerun, "primary"),
      button("Discard", discard),
    );
  }

  /** @param {Row} record */
  function decide({ row, kept, x, y }) {
    if (x === null || y === null) {
      return h("p", { class: "muted" }, "A record without coordinates cannot be kept.");
    }
    const label = () =>
      decisions.has(row) ? "Undo my change" : `${kept ? "Remove" : "Keep"} this record`;
    const toggle = button(label(), () => {
      if (!decisions.delete(row)) {
        decisions.set(row, !kept);
      }
      toggle.textContent = label();
      announce();
    });
    return toggle;
  }

  announce();
  return [await recordsSection(results, decide), banner];
}
