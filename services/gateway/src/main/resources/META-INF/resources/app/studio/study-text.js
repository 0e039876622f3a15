/**
 * A study as data and as YAML, and the changes that the app makes to one.
 *
 * @typedef {Record<string, any>} Study
 * @typedef {"records" | "present" | "scenario" | "survey" | "samples" | "other"} Role of a file
 */

/** @type {Record<Role, string>} */
export const ROLES = {
  records: "Occurrence records",
  present: "Present layers",
  scenario: "Past or future layers",
  survey: "Independent survey",
  samples: "Prepared samples",
  other: "Named in the settings",
};

/**
 * @param {string} text
 * @returns {Study}
 */
export function readStudy(text) {
  const study = jsyaml.load(text, { schema: jsyaml.CORE_SCHEMA }) ?? {};
  if (typeof study !== "object" || Array.isArray(study)) {
    throw new Error("A study is a list of keys and their values, such as name: my-study.");
  }
  return study;
}

/** @param {Study} study */
export function writeStudy(study) {
  return Object.keys(study).length ? jsyaml.dump(study, { lineWidth: -1, noRefs: true }) : "";
}

/**
 * One value or several, as a list.
 *
 * @param {any} value
 * @returns {any[]}
 */
export function listOf(value) {
  return [value ?? []].flat();
}

/**
 * The study with single records forced in or out.
 *
 * @param {Study} study
 * @param {Map<number, boolean>} decisions whether to keep each row
 * @returns {Study}
 */
export function withDecisions(study, decisions) {
  const earlier = study.cleaning?.force ?? {};
  /** @type {(before: unknown, keep: boolean) => number[]} */
  const rows = (before, keep) => [
    ...listOf(before).filter((row) => !decisions.has(row)),
    ...[...decisions.keys()].filter((row) => decisions.get(row) === keep),
  ];
  const force = {
    ...earlier,
    keep_rows: rows(earlier.keep_rows, true),
    remove_rows: rows(earlier.remove_rows, false),
  };
  return { ...study, cleaning: { ...study.cleaning, force } };
}

/**
 * What a file most likely is, by its name.
 *
 * @param {string} name
 * @returns {Role}
 */
export function guessRole(name) {
  if (/\.(tiff?|asc)$/i.test(name)) {
    const other = /ssp\d|rcp\d|lgm|holocene|pliocene|future|20[2-9]\d-\d{4}/i.test(name);
    return other ? "scenario" : "present";
  }
  return /\.(csv|tsv|txt|xlsx?|zip|gz|geojson|gpkg|shp)$/i.test(name) ? "records" : "other";
}

/**
 * @param {Study} study
 * @param {string} name
 * @returns {Role}
 */
export function roleOf(study, name) {
  /** @type {[Role, unknown[]][]} */
  const places = [
    ["records", listOf(study.occurrences).map((source) => source?.file)],
    ["present", listOf(study.layers?.present)],
    ["scenario", listOf(study.layers?.scenarios).flatMap((scenario) => listOf(scenario?.files))],
    ["survey", listOf(study.surveys).map((survey) => survey?.file)],
    ["samples", [study.samples?.file]],
  ];
  return places.find(([, paths]) => paths.some((path) => names(path, name)))?.[0] ?? "other";
}

/**
 * Whether a path in a study stands for an upload, which has no folder.
 *
 * @param {unknown} path
 * @param {string} name
 */
function names(path, name) {
  return typeof path === "string" && path.split("/").at(-1) === name;
}

/**
 * Whether any setting asks for a file, by its name or by a pattern.
 *
 * @param {unknown} settings
 * @param {string} name
 * @returns {boolean}
 */
export function mentions(settings, name) {
  if (typeof settings !== "string") {
    return Object.values(settings ?? {}).some((value) => mentions(value, name));
  }
  const parts = (settings.split("/").at(-1) ?? "").split(/\{\w+\}|[*?]/);
  const literal = parts.map((part) => part.replace(/[^\w]/g, "\\$&"));
  return new RegExp(`^${literal.join(".*")}$`).test(name);
}

/**
 * The study with a file in one role, and no longer in any other.
 *
 * @param {Study} study
 * @param {string} name
 * @param {Role} role
 * @returns {Study}
 */
export function withRole(study, name, role) {
  /** @type {(value: unknown, own: Role) => Study[]} */
  const sources = (value, own) => [
    ...listOf(value).filter((source) => !names(source?.file, name)),
    ...(role === own ? [{ file: name }] : []),
  ];
  /** @param {unknown} paths */
  const without = (paths) => listOf(paths).filter((path) => !names(path, name));
  const source = study.layers?.present;
  const byName = source?.constructor === Object && role !== "present";
  const scenarios = listOf(study.layers?.scenarios)
    .map((scenario) => ({ ...scenario, files: without(scenario?.files) }))
    .filter(({ files }) => files.length > 0);
  if (role === "scenario") {
    // Files that say in their names what they are share an entry.
    const unlabelled = scenarios.find((scenario) => Object.keys(scenario).length === 1);
    if (unlabelled) {
      unlabelled.files.push(name);
    } else {
      scenarios.push({ files: [name] });
    }
  }
  const files = without(source).filter((path) => typeof path === "string");
  const present = byName ? source : [...files, ...(role === "present" ? [name] : [])];
  const samples = names(study.samples?.file, name) ? {} : study.samples;
  return filled(study, {
    occurrences: sources(study.occurrences, "records"),
    samples: role === "samples" ? { ...study.samples, file: name } : samples,
    layers: filled(study.layers, { present, scenarios }),
    surveys: sources(study.surveys, "survey"),
  });
}

/** Settings with some lists or sections replaced, and dropped where that leaves them empty. */
function filled(/** @type {Study | undefined} */ settings, /** @type {Study} */ parts) {
  /** @param {string} key */
  const emptied = (key) => key in parts && Object.keys(parts[key] ?? {}).length === 0;
  return Object.fromEntries(
    Object.entries({ ...settings, ...parts }).filter(([key]) => !emptied(key)),
  );
}
