import { button, toolbar } from "../page/controls.js";
import { h } from "../page/dom.js";

/** @import { Results } from "./species.js" */

/**
 * A paragraph to start a paper's methods from, with its references.
 *
 * @param {Results} results
 */
export function methodsSection({ digest }) {
  const { paragraph = "", references = [] } = digest.methods ?? {};
  const done = h("span", { class: "muted", role: "status" });
  async function copy() {
    try {
      await navigator.clipboard.writeText([paragraph, ...references].join("\n\n"));
      done.textContent = "Copied.";
    } catch {
      done.textContent = "This browser does not allow copying here. Select the text instead.";
    }
  }
  return [
    h("p", { class: "methods" }, paragraph),
    h(
      "ul",
      { class: "references" },
      references.map((reference) => h("li", {}, reference)),
    ),
    h("div", { class: "screen-only" }, toolbar(button("Copy with references", copy), done)),
  ];
}
