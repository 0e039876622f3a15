/**
 * Builds elements. Text always becomes text nodes, so nothing that a user wrote can be markup.
 *
 * @typedef {Node | string | number | false | null | undefined} Leaf
 * @typedef {Leaf | Children} Child
 * @typedef {Array<Child>} Children
 * @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes
 */

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/**
 * An HTML element. An attribute named `on…` is a listener; false and undefined are left out.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function h(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function svg(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS(SVG_NAMESPACE, tag), attributes, children);
}

/**
 * Replaces all that an element holds.
 *
 * @param {Element} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  element.replaceChildren();
  furnish(element, {}, children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  for (const child of children) {
    if (Array.isArray(child)) {
      furnish(element, {}, child);
    } else if (child !== false && child !== null && child !== undefined) {
      element.append(typeof child === "number" ? String(child) : child);
    }
  }
  return element;
}

let ids = 0;

/** An id that no other element has. */
export function freshId() {
  ids += 1;
  return `e${ids}`;
}

/**
 * A box that shows the latest of the contents that it is asked for, or why that failed.
 *
 * @param {string} [className]
 */
export function slot(className = "slot") {
  const element = h("div", { class: className });
  let latest = 0;
  /** @param {() => Child | Promise<Child>} make */
  async function show(make) {
    latest += 1;
    const mine = latest;
    element.setAttribute("aria-busy", "true");
    let content;
    try {
      content = await make();
    } catch (error) {
      content = h("p", { class: "notice error", role: "alert" }, messageOf(error));
    }
    if (mine === latest) {
      fill(element, content);
      element.removeAttribute("aria-busy");
    }
  }
  return { element, show };
}

/**
 * A box that is filled when its content is ready.
 *
 * @param {() => Child | Promise<Child>} make
 */
export function later(make) {
  const box = slot();
  box.show(make);
  return box.element;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
