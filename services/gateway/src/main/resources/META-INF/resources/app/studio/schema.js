import { getSchema } from "./api.js";

/** @typedef {Record<string, any>} Schema a JSON Schema whose references have been resolved */

/**
 * The study's schema as one tree.
 *
 * @returns {Promise<Schema>}
 */
export function studySchema() {
  /** @type {Map<string, Promise<Schema>>} */
  const files = new Map();

  /**
   * @param {any} node
   * @param {string} file in which the node stands
   * @returns {Promise<any>}
   */
  async function resolve(node, file) {
    if (Array.isArray(node)) {
      return Promise.all(node.map((item) => resolve(item, file)));
    }
    if (node === null || typeof node !== "object") {
      return node;
    }
    const { $ref, $defs: _, ...own } = node;
    const entries = Object.entries(own).map(async ([key, value]) => [
      key,
      await resolve(value, file),
    ]);
    const resolved = Object.fromEntries(await Promise.all(entries));
    return $ref ? { ...(await follow($ref, file)), ...resolved } : resolved;
  }

  /**
   * @param {string} reference
   * @param {string} from
   */
  async function follow(reference, from) {
    const [named, pointer = ""] = reference.split("#");
    const file = named || from;
    files.set(file, files.get(file) ?? getSchema(file));
    const steps = pointer.split("/").slice(1);
    return resolve(
      steps.reduce((node, step) => node?.[step], await files.get(file)),
      file,
    );
  }

  return follow("study.schema.json", "");
}

/**
 * The forms that a value may take.
 *
 * @param {Schema} schema
 * @returns {Schema[]}
 */
export function branches(schema) {
  return schema.anyOf ? schema.anyOf.flatMap(branches) : [schema];
}

/**
 * The form of one JSON type, if the value may take it.
 *
 * @param {Schema} schema
 * @param {string} type
 */
export function branch(schema, type) {
  return branches(schema).find((each) => [each.type].flat().includes(type));
}

/**
 * An object's keys with the defaults that its method gives them, less those of other methods.
 *
 * @param {Schema} schema
 * @param {Record<string, unknown>} value
 * @returns {[string, Schema][]}
 */
export function applicable(schema, value) {
  const method = value.method ?? schema.properties.method?.default;
  /** @type {Schema[]} */
  const rules = schema.allOf ?? [];
  const own = rules.find((rule) => rule.if?.properties?.method?.const === method)?.then.properties;
  /** @param {string} key */
  const ofOthers = (key) => !own?.[key] && rules.some((rule) => rule.then?.properties?.[key]);
  return Object.entries(schema.properties)
    .filter(([key]) => key in value || !ofOthers(key))
    .map(([key, property]) => [key, { ...property, ...own?.[key] }]);
}
