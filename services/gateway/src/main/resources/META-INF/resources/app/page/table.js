import { button, labelled, toolbar } from "./controls.js";
import { fill, h } from "./dom.js";
import { heading, number } from "./format.js";

/**
 * @import { Child } from "./dom.js"
 * @import { Row } from "./rows.js"
 * @typedef {{key: string, label?: string, cell?: (row: Row) => Child}} Column
 * @typedef {object} TableOptions
 * @property {number} [pageSize]
 * @property {(row: Row) => boolean} [highlight]
 * @property {boolean} [keepEmpty] whether to show columns in which no row has a value
 */

const UNROUNDED = /^((old_)?[xy]|row|line)$/;
const ORDER = new Intl.Collator("en", { numeric: true });

/**
 * A table that sorts by any column and, when it is long, has a search and pages.
 *
 * @param {string} title
 * @param {(string | Column)[]} wanted
 * @param {Row[]} rows
 * @param {TableOptions} [options]
 */
export function dataTable(title, wanted, rows, options) {
  return liveTable(title, wanted, rows, options).element;
}

/**
 * A short {@link dataTable} with every column, or nothing if there are no rows.
 *
 * @param {string} title
 * @param {Row[]} rows
 */
export function wholeTable(title, rows) {
  return rows.length > 0 && dataTable(title, Object.keys(rows[0]), rows, { pageSize: 8 });
}

/**
 * A {@link dataTable} whose rows can be replaced without losing the order, search or page.
 *
 * @param {string} title
 * @param {(string | Column)[]} wanted
 * @param {Row[]} firstRows
 * @param {TableOptions} [options]
 */
export function liveTable(title, wanted, firstRows, options = {}) {
  const { pageSize = 15, highlight, keepEmpty } = options;
  let rows = firstRows;
  let listed = rows;
  let page = 0;
  let order = { key: "", sign: 1 };
  const columns = wanted
    .map((column) => (typeof column === "string" ? { key: column } : column))
    .filter(({ key }) => keepEmpty || rows.some((row) => !isBlank(row[key])));
  const numeric = columns.map(({ key }) => rows.some((row) => typeof row[key] === "number"));
  const headers = columns.map((column, i) =>
    h(
      "th",
      { scope: "col", class: numeric[i] && "number" },
      button(column.label ?? heading(column.key), () => sortBy(i), "sort"),
    ),
  );
  const body = h("tbody");
  const position = h("span", { class: "muted" });
  const previous = button("Previous", () => turnTo(page - 1), "small");
  const next = button("Next", () => turnTo(page + 1), "small");
  const pager = h("div", { class: "pager" }, position, previous, next);
  const search = h("input", { type: "search", oninput: () => list(0) });
  const searchBar = toolbar(labelled("Search", search));

  /** @param {number} index */
  function sortBy(index) {
    const { key } = columns[index];
    order = { key, sign: order.key === key ? -order.sign : 1 };
    for (const header of headers) {
      header.removeAttribute("aria-sort");
    }
    headers[index].setAttribute("aria-sort", order.sign > 0 ? "ascending" : "descending");
    list(0);
  }

  /** @param {number} wantedPage */
  function list(wantedPage) {
    const query = search.value.trim().toLowerCase();
    /** @param {Row} row */
    const matches = (row) =>
      columns.some(({ key }) => `${row[key] ?? ""}`.toLowerCase().includes(query));
    listed = query ? rows.filter(matches) : rows;
    if (order.key) {
      listed = listed.toSorted((a, b) => compare(a[order.key], b[order.key], order.sign));
    }
    searchBar.hidden = rows.length <= 2 * pageSize && !query;
    turnTo(wantedPage);
  }

  /** @param {number} wantedPage */
  function turnTo(wantedPage) {
    const last = Math.max(0, Math.ceil(listed.length / pageSize) - 1);
    page = Math.max(0, Math.min(wantedPage, last));
    const shown = listed.slice(page * pageSize, (page + 1) * pageSize);
    fill(body, shown.map(tableRow));
    const from = page * pageSize;
    position.textContent = listed.length
      ? `${number(from + 1)}–${number(from + shown.length)} of ${number(listed.length)}`
      : "No rows";
    previous.disabled = page === 0;
    next.disabled = page === last;
    pager.hidden = last === 0 && listed.length > 0;
  }

  /** @param {Row} row */
  function tableRow(row) {
    const cells = columns.map(({ key, cell }, i) =>
      h("td", { class: numeric[i] && "number" }, cell ? cell(row) : cellText(row[key], key)),
    );
    return h("tr", { class: highlight?.(row) && "chosen" }, cells);
  }

  list(0);
  const table = h("table", { "aria-label": title }, h("thead", {}, h("tr", {}, headers)), body);
  const element = h(
    "div",
    { class: "table" },
    h("div", { class: "table-head" }, h("p", { class: "title" }, title), searchBar),
    h("div", { class: "scroll" }, table),
    pager,
  );
  /** @param {Row[]} newRows */
  function update(newRows) {
    rows = newRows;
    list(page);
  }
  return { element, update };
}

/**
 * Names and their values.
 *
 * @param {[string, Child][]} pairs
 */
export function facts(pairs) {
  const known = pairs.filter(([, value]) => !isBlank(value) && value !== false);
  return h(
    "dl",
    { class: "facts" },
    known.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value))),
  );
}

/**
 * @param {unknown} value
 * @param {string} key
 */
function cellText(value, key) {
  if (UNROUNDED.test(key)) {
    return String(value ?? "");
  }
  if (typeof value === "boolean") {
    return value ? "yes" : "no";
  }
  if (Array.isArray(value)) {
    return value.join(", ");
  }
  return typeof value === "number" ? number(value) : String(value ?? "");
}

/** @param {unknown} value */
function isBlank(value) {
  return value === null || value === undefined || value === "";
}

/**
 * Blanks come last in either direction.
 *
 * @param {unknown} a
 * @param {unknown} b
 * @param {number} sign
 */
function compare(a, b, sign) {
  if (isBlank(a) || isBlank(b)) {
    return Number(isBlank(a)) - Number(isBlank(b));
  }
  const bothNumbers = typeof a === "number" && typeof b === "number";
  return sign * (bothNumbers ? a - b : ORDER.compare(String(a), String(b)));
}
