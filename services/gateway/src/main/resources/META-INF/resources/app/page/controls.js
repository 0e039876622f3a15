import { freshId, h, slot } from "./dom.js";

/** @import { Child } from "./dom.js" */

/**
 * @param {string} label
 * @param {(event: Event) => unknown} action
 * @param {string} [className]
 */
export function button(label, action, className) {
  return h("button", { type: "button", class: className, onclick: action }, label);
}

/**
 * @param {string} label
 * @param {HTMLElement} input
 */
export function labelled(label, input) {
  input.id = freshId();
  return h("div", { class: "control" }, h("label", { for: input.id }, label), input);
}

/**
 * A labelled list to choose from.
 *
 * @template T
 * @param {string} label
 * @param {T[]} choices
 * @param {(choice: T) => string} nameOf
 * @param {(choice: T) => unknown} chosen
 * @param {T} [first]
 */
export function picker(label, choices, nameOf, chosen, first = choices[0]) {
  const select = h(
    "select",
    {},
    choices.map((choice) => h("option", { selected: choice === first }, nameOf(choice))),
  );
  select.addEventListener("change", () => chosen(choices[select.selectedIndex]));
  return labelled(label, select);
}

/**
 * @param {Child} label
 * @param {boolean} checked
 * @param {(checked: boolean) => unknown} changed
 */
export function checkbox(label, checked, changed) {
  const input = h("input", { type: "checkbox", checked });
  input.addEventListener("change", () => changed(input.checked));
  return h("label", { class: "check" }, input, h("span", {}, label));
}

/**
 * Shows one of several things, with a list to choose it from if there is a choice.
 *
 * @template T
 * @param {string} label
 * @param {T[]} choices
 * @param {(choice: T) => string} nameOf
 * @param {(choice: T) => Child | Promise<Child>} render
 * @param {T} [first]
 */
export function switcher(label, choices, nameOf, render, first = choices[0]) {
  if (choices.length === 0) {
    return null;
  }
  const view = slot();
  /** @param {T} choice */
  const show = (choice) => view.show(() => render(choice));
  show(first);
  const choose = choices.length > 1 && picker(label, choices, nameOf, show, first);
  return h("div", { class: "switcher" }, choose && toolbar(choose), view.element);
}

/** @param {...Child} controls */
export function toolbar(...controls) {
  return h("div", { class: "toolbar" }, ...controls);
}

/**
 * @param {"note" | "warning" | "error"} kind
 * @param {...Child} content
 */
export function notice(kind, ...content) {
  return h("div", { class: `notice ${kind}` }, ...content);
}

/**
 * Hands the user a file.
 *
 * @param {string} name
 * @param {Blob} content
 */
export function save(name, content) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
