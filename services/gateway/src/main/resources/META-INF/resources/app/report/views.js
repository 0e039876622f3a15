import { gunzip } from "../results/species.js";

/** @type {Map<string | undefined, HTMLElement>} */
const VIEWS = new Map(
  [...document.querySelectorAll("script")].map((script) => [script.dataset.view, script]),
);

/** @param {string} path */
export function holds(path) {
  return VIEWS.has(path);
}

/**
 * Unpacks a view that the page holds.
 *
 * @param {string} path
 */
export async function embedded(path) {
  const binary = atob(VIEWS.get(path)?.textContent ?? "");
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = binary.charCodeAt(i);
  }
  return gunzip(new Blob([bytes]));
}
