/**
 * A table as the gateway's views give it. `total` counts the rows of the file, of which `rows` may
 * be a sample. A cell is a number or a boolean where its text is one, and null where it is empty.
 *
 * @typedef {Record<string, any>} Row
 * @typedef {{columns: string[], rows: Row[], total: number}} Table
 */

/**
 * @param {{columns: string[], rows: unknown[][], total: number}} packed
 * @returns {Table}
 */
export function unpackTable({ columns, rows, total }) {
  const named = rows.map((cells) => Object.fromEntries(columns.map((name, i) => [name, cells[i]])));
  return { columns, rows: named, total };
}

/**
 * Items by key, with keys in the order of their first appearance.
 *
 * @template T, K
 * @param {T[]} items
 * @param {(item: T) => K} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<K, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) {
      group.push(item);
    } else {
      groups.set(key, [item]);
    }
  }
  return groups;
}

/**
 * @template T
 * @param {T[]} items
 */
export function distinct(items) {
  return [...new Set(items)];
}

/**
 * The least and the greatest of the finite values; 0 and 1 if there are none.
 *
 * @param {Iterable<number>} values
 * @returns {[number, number]}
 */
export function extent(values) {
  let least = Infinity;
  let greatest = -Infinity;
  for (const value of values) {
    if (Number.isFinite(value)) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
  }
  return least <= greatest ? [least, greatest] : [0, 1];
}

/** @param {number[]} values */
export function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

/**
 * The words of a cell that holds a list.
 *
 * @param {unknown} cell
 */
export function words(cell) {
  return String(cell ?? "")
    .split(" ")
    .filter(Boolean);
}
