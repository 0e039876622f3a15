/**
 * Draws figures once they have a width. A page has scores of them, so they are drawn a few at a
 * time, those in view first, and the page answers the user meanwhile.
 */

const SLICE_MS = 30;

/** @type {Map<HTMLElement, () => void>} */
const waiting = new Map();

/** @param {number} milliseconds how long to go on before the browser gets a turn */
function drawFor(milliseconds) {
  const deadline = performance.now() + milliseconds;
  const nearestFirst = [...waiting]
    .map(([element, draw]) => ({
      element,
      draw,
      away: Math.abs(element.getBoundingClientRect().top),
    }))
    .sort((a, b) => a.away - b.away);
  try {
    for (const { element, draw } of nearestFirst) {
      waiting.delete(element);
      draw();
      if (performance.now() > deadline) {
        break;
      }
    }
  } finally {
    if (waiting.size > 0) {
      setTimeout(drawFor, 0, SLICE_MS);
    }
  }
}

globalThis.addEventListener?.("beforeprint", () => drawFor(Infinity));

/**
 * Calls back when an element first has a width and whenever that changes, and once more to clean
 * up when the element has left the page.
 *
 * @param {HTMLElement} element
 * @param {(width: number) => void} resized
 * @param {() => void} [removed]
 */
export function whenSized(element, resized, removed) {
  let known = 0;
  const observer = new ResizeObserver(() => {
    const width = element.clientWidth;
    if (!element.isConnected && known > 0) {
      observer.disconnect();
      waiting.delete(element);
      removed?.();
    } else if (width > 0 && width !== known) {
      known = width;
      if (waiting.size === 0) {
        setTimeout(drawFor, 0, SLICE_MS);
      }
      waiting.set(element, () => resized(width));
    }
  });
  observer.observe(element);
}
