import { picker } from "../page/controls.js";
import { h, later, slot } from "../page/dom.js";
import { heading } from "../page/format.js";
import { listRuns } from "./api.js";

/**
 * What several pages of the app share.
 *
 * @import { Child } from "../page/dom.js"
 * @import { Run, RunSummary } from "./api.js"
 */

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/**
 * The address of a page of a run.
 *
 * @param {string} id
 * @param {...string} rest
 */
export function runAddress(id, ...rest) {
  return `#/${["runs", id, ...rest].map(encodeURIComponent).join("/")}`;
}

/** @param {string} instant */
export function when(instant) {
  return WHEN.format(new Date(instant));
}

/** @param {string} status */
export function badge(status) {
  return h("span", { class: `badge ${status}` }, heading(status));
}

/**
 * @param {Child} kicker
 * @param {string} title
 * @param {...Child} controls
 */
export function masthead(kicker, title, ...controls) {
  document.title = `${title} · Rangecast`;
  return h(
    "div",
    { class: "masthead" },
    h("div", {}, h("p", { class: "kicker" }, kicker), h("h1", {}, title)),
    h("div", { class: "toolbar" }, controls),
  );
}

/**
 * Steps to the same page of another version of the study.
 *
 * @param {Run} run
 * @param {...string} rest the page's address within a run
 */
export function versionPicker(run, ...rest) {
  return later(async () => {
    const { runs } = await listRuns(run.name);
    /** @param {RunSummary} each */
    const nameOf = ({ version, submitted }) => `${version} (${when(submitted)})`;
    /** @param {RunSummary} each */
    const open = ({ id }) => location.assign(runAddress(id, ...rest));
    return (
      runs.length > 1 &&
      picker(
        "Version",
        runs,
        nameOf,
        open,
        runs.find(({ id }) => id === run.id),
      )
    );
  });
}

/**
 * A button for something that takes a while and can fail, which is then said beside it.
 *
 * @param {string} label
 * @param {(button: HTMLButtonElement) => Promise<unknown>} act
 * @param {string} [className]
 */
export function action(label, act, className) {
  const outcome = slot("outcome");
  const button = h("button", { type: "button", class: className }, label);
  button.addEventListener("click", async () => {
    button.disabled = true;
    await outcome.show(async () => void (await act(button)));
    button.disabled = false;
    button.textContent = label;
  });
  return [button, outcome.element];
}
