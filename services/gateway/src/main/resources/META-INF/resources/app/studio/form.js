import { button, checkbox, labelled, toolbar } from "../page/controls.js";
import { fill, freshId, h } from "../page/dom.js";
import { heading } from "../page/format.js";
import { valueField } from "./fields.js";
import { applicable, branch } from "./schema.js";
import { listOf } from "./study-text.js";

/**
 * A form made from the study's JSON Schema, so that keys, defaults and help have one home.
 *
 * @import { Child } from "../page/dom.js"
 * @import { Place } from "./fields.js"
 * @import { Schema } from "./schema.js"
 */

/**
 * The fields of an object.
 *
 * @param {Schema} schema
 * @param {Place} place
 * @returns {HTMLElement}
 */
export function objectFields(schema, place) {
  const box = h("div", { class: "fields" });
  const draw = () =>
    fill(
      box,
      applicable(schema, settings(place)).map(([key, property]) =>
        field(key, property, member(place, key)),
      ),
    );
  // Another method has other keys and defaults.
  const method = `[data-pointer="${CSS.escape(place.pointer)}/method"] select`;
  box.addEventListener("change", ({ target }) => {
    if (schema.allOf && target === box.querySelector(method)) {
      draw();
      focus(box, method);
    }
  });
  draw();
  return box;
}

/**
 * Shows a message at the field that a pointer names, or at the nearest one above it.
 *
 * @param {HTMLElement} form
 * @param {string} pointer
 * @param {string} message
 * @returns {boolean} whether there is such a field
 */
export function markFault(form, pointer, message) {
  /** @type {Element | undefined} */
  let nearest;
  let path = "";
  for (const step of pointer.split("/").slice(1)) {
    path += `/${step}`;
    nearest = form.querySelector(`[data-pointer="${CSS.escape(path)}"]`) ?? nearest;
    if (nearest instanceof HTMLDetailsElement) {
      nearest.open = true;
      nearest.dispatchEvent(new Event("toggle"));
    }
  }
  const fault = h("p", { class: "fault", role: "alert", id: freshId() }, message);
  nearest?.querySelector(".help")?.after(fault);
  const input = nearest?.matches(".field") ? nearest.querySelector("input, select") : undefined;
  input?.setAttribute("aria-invalid", "true");
  input?.setAttribute("aria-errormessage", fault.id);
  return fault.isConnected;
}

/** @param {HTMLElement} form */
export function clearFaults(form) {
  for (const fault of form.querySelectorAll(".fault")) {
    fault.remove();
  }
  for (const input of form.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-errormessage");
  }
}

/**
 * @param {string} key
 * @param {Schema} schema
 * @param {Place} place
 * @returns {HTMLElement}
 */
function field(key, schema, place) {
  const items = branch(schema, "array")?.items;
  const object = branch(schema, "object");
  if (items && branch(items, "object")?.properties) {
    return group(heading(key), schema, place, () => listEditor(schema, items, place));
  }
  if (!object?.properties) {
    return valueField(key, schema, place);
  }
  if (object === schema || (typeof place.get() === "object" && !Array.isArray(place.get()))) {
    return group(heading(key), schema, place, () => section(schema, object, place));
  }
  const expand = button(
    "More settings",
    () => {
      place.set({});
      const expanded = field(key, schema, place);
      simple.replaceWith(expanded);
      expanded.setAttribute("open", "");
      focus(expanded, "summary");
    },
    "small",
  );
  const simple = valueField(key, schema, place, expand);
  return simple;
}

/**
 * A part of the form that is drawn when it is first opened.
 *
 * @param {string} title
 * @param {Schema} schema
 * @param {Place} place
 * @param {() => Child} content
 */
function group(title, schema, place, content) {
  const details = h(
    "details",
    { class: "group", "data-pointer": place.pointer },
    h("summary", {}, h("strong", {}, title), " ", h("span", { class: "help" }, schema.description)),
  );
  details.addEventListener("toggle", () => details.append(h("div", {}, content())), { once: true });
  return details;
}

/** A section without a default does nothing until it is switched on. */
function section(
  /** @type {Schema} */ schema,
  /** @type {Schema} */ object,
  /** @type {Place} */ place,
) {
  const box = h("div");
  const always = object === schema && schema.default !== undefined;
  const draw = () =>
    fill(box, (always || place.get() !== undefined) && objectFields(object, place));
  draw();
  /** @param {boolean} on */
  function toggle(on) {
    place.set(on ? {} : undefined);
    draw();
  }
  return [
    !always && toolbar(checkbox("Use these settings", place.get() !== undefined, toggle)),
    box,
  ];
}

/**
 * A list of objects, or of named choices such as tests and algorithms.
 *
 * @param {Schema} schema
 * @param {Schema} items
 * @param {Place} place
 */
function listEditor(schema, items, place) {
  const object = /** @type {Schema} */ (branch(items, "object"));
  const named = object.maxProperties === 1;
  const box = h("div");
  const entries = () => listOf(place.get() ?? schema.default);
  /** @param {unknown[] | undefined} list */
  function replace(list) {
    place.set(list?.length ? list : undefined);
    draw();
    focus(box, ":scope > .toolbar > button");
  }

  /**
   * @param {unknown} value
   * @param {number} i
   */
  function entry(value, i) {
    /** @type {Place} */
    const own = {
      pointer: `${place.pointer}/${i}`,
      get: () => entries()[i],
      set: (changed) => place.set(entries().with(i, changed)),
    };
    const name = typeof value === "string" ? value : Object.keys(value ?? {})[0];
    const options = named ? (object.properties[name] ?? {}) : object;
    const title = named ? name : `Entry ${i + 1}`;
    const part = group(title, options, own, () =>
      options.properties ? objectFields(options, named ? member(own, name) : own) : null,
    );
    part.open = !named;
    const remove = button("Remove", () => replace(entries().toSpliced(i, 1)), "small");
    remove.setAttribute("aria-label", `Remove ${title}`);
    return h("div", { class: "entry" }, part, remove);
  }

  function draw() {
    const kinds = h(
      "select",
      {},
      Object.keys(object.properties).map((name) => h("option", {}, name)),
    );
    fill(
      box,
      entries().map(entry),
      named &&
        entries().length === 0 &&
        h("p", { class: "muted" }, "None is listed, so the default is used."),
      toolbar(
        named && labelled("Another", kinds),
        button("Add", () => replace([...entries(), named ? kinds.value : {}])),
      ),
    );
  }
  draw();
  return box;
}

/**
 * @param {Place} place
 * @returns {Record<string, unknown>}
 */
function settings(place) {
  const value = place.get();
  return value && typeof value === "object" ? value : {};
}

/**
 * @param {Place} parent
 * @param {string} key
 * @returns {Place}
 */
function member(parent, key) {
  return {
    pointer: `${parent.pointer}/${key}`,
    get: () => settings(parent)[key],
    set(value) {
      const changed = Object.entries({ ...settings(parent), [key]: value });
      parent.set(Object.fromEntries(changed.filter(([, each]) => each !== undefined)));
    },
  };
}

/**
 * @param {HTMLElement} within
 * @param {string} selector
 */
function focus(within, selector) {
  /** @type {HTMLElement | null} */ (within.querySelector(selector))?.focus();
}
