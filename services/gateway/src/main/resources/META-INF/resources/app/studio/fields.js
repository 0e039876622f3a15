import { freshId, h } from "../page/dom.js";
import { heading } from "../page/format.js";
import { branch, branches } from "./schema.js";

/**
 * The fields of the form that hold one value or a short list of them.
 *
 * @import { Child } from "../page/dom.js"
 * @import { Schema } from "./schema.js"
 *
 * @typedef {object} Place where a value stands in the study
 * @property {string} pointer
 * @property {() => any} get
 * @property {(value: any) => void} set undefined leaves the value out, so that its default holds
 */

/**
 * @param {string} key
 * @param {Schema} schema
 * @param {Place} place
 * @param {Child} [extra]
 */
export function valueField(key, schema, place, extra) {
  const forms = branches(schema);
  const choices = forms.flatMap((form) => form.enum ?? []);
  const input =
    schema.type === "boolean"
      ? choice([true, false], schema, place)
      : forms.every((form) => form.enum)
        ? choice(choices, schema, place)
        : text(schema, place);
  const [id, help, suggestions] = [freshId(), freshId(), freshId()];
  input.id = id;
  input.setAttribute("aria-describedby", help);
  const suggested = input instanceof HTMLInputElement && choices.length > 0;
  if (input instanceof HTMLInputElement && (suggested || forms[0]["x-file"])) {
    input.setAttribute("list", suggested ? suggestions : "uploads");
  }
  return h(
    "div",
    { class: "field", "data-pointer": place.pointer },
    h("label", { for: id }, heading(key)),
    h("div", {}, input, extra, h("p", { class: "help", id: help }, schema.description)),
    suggested &&
      h(
        "datalist",
        { id: suggestions },
        choices.map((value) => h("option", { value })),
      ),
  );
}

/**
 * @param {unknown[]} values
 * @param {Schema} schema
 * @param {Place} place
 */
function choice(values, schema, place) {
  /** @param {unknown} value */
  const nameOf = (value) => (typeof value === "boolean" ? (value ? "yes" : "no") : String(value));
  const unset = schema.default === undefined ? "Not set" : `Default: ${nameOf(schema.default)}`;
  const select = h(
    "select",
    {},
    h("option", {}, unset),
    values.map((value) => h("option", { selected: value === place.get() }, nameOf(value))),
  );
  select.addEventListener("change", () => place.set(values[select.selectedIndex - 1]));
  return select;
}

/**
 * @param {Schema} schema
 * @param {Place} place
 */
function text(schema, place) {
  const standard = written(schema.default, schema);
  const hint = branch(schema, "array") ? "Separate several with commas" : undefined;
  const input = h("input", {
    type: "text",
    value: written(place.get(), schema),
    placeholder: standard ? `Default: ${standard}` : isMapping(schema) ? "name: value, …" : hint,
    autocomplete: "off",
    spellcheck: "false",
  });
  input.addEventListener("input", () => place.set(parsed(input.value.trim(), schema)));
  return input;
}

/** @param {Schema} schema */
function isMapping(schema) {
  return schema.type === "object";
}

/**
 * @param {unknown} value
 * @param {Schema} schema
 */
function written(value, schema) {
  if (value === undefined || value === null) {
    return "";
  }
  if (typeof value !== "object" && !(branch(schema, "array") && String(value).includes(","))) {
    return String(value);
  }
  const enclosed = typeof value === "object" ? value : [value];
  return jsyaml.dump(enclosed, { flowLevel: 0, lineWidth: -1 }).trim().slice(1, -1);
}

/** What cannot be understood is passed on as text, for the server to say what it should be. */
function parsed(/** @type {string} */ typed, /** @type {Schema} */ schema) {
  if (typed === "") {
    return undefined;
  }
  const list = branch(schema, "array");
  try {
    if (isMapping(schema)) {
      return jsyaml.load(`{${typed}}`, { schema: jsyaml.CORE_SCHEMA });
    }
    if (list && (typed.includes(",") || branches(schema).length === 1)) {
      const items = /** @type {string[]} */ (
        jsyaml.load(`[${typed}]`, { schema: jsyaml.FAILSAFE_SCHEMA })
      );
      return items.map((item) => scalar(item, list.items));
    }
  } catch {
    return typed;
  }
  const single = scalar(typed, schema);
  const named = branches(schema).every(
    (form) => form === list || form.enum?.includes(single) === false,
  );
  return list && named ? [scalar(typed, list.items)] : single;
}

/**
 * @param {string} typed
 * @param {Schema} schema
 */
function scalar(typed, schema) {
  if (branch(schema, "boolean") && (typed === "true" || typed === "false")) {
    return typed === "true";
  }
  const numeric = branch(schema, "number") ?? branch(schema, "integer");
  return numeric && Number.isFinite(Number(typed)) ? Number(typed) : typed;
}
