import { save } from "../page/controls.js";
import { h } from "../page/dom.js";

/**
 * @import { Child } from "../page/dom.js"
 * @typedef {{title: string, caption?: string}} Captioned
 */

/** Enough for a page-wide figure at more than 300 dots an inch. */
const PNG_WIDTH = 2400;

/**
 * A figure with its title and buttons that save it.
 *
 * @param {Captioned} about
 * @param {Child} body
 * @param {() => SVGSVGElement} drawing the figure as it should be saved
 */
export function figure({ title, caption }, body, drawing) {
  const heading = h("span", { class: "title" }, title);
  const name = () => heading.textContent.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
  /**
   * @param {string} format
   * @param {(drawing: SVGSVGElement) => Promise<Blob>} encode
   */
  const saver = (format, encode) =>
    h(
      "button",
      {
        type: "button",
        class: "small",
        "aria-label": `Save this figure as ${format}`,
        onclick: async () => save(`${name()}.${format.toLowerCase()}`, await encode(drawing())),
      },
      format,
    );
  return h(
    "figure",
    {},
    h(
      "figcaption",
      {},
      heading,
      h("span", { class: "export" }, saver("SVG", asSvg), saver("PNG", asPng)),
      caption && h("span", { class: "caption" }, caption),
    ),
    body,
  );
}

/**
 * Figures side by side, as many to a row as fit.
 *
 * @param {"small" | "medium" | "large"} size
 * @param {...Child} figures
 */
export function gallery(size, ...figures) {
  return h("div", { class: `gallery ${size}` }, ...figures);
}

/** @param {SVGSVGElement} drawing */
async function asSvg(drawing) {
  const copy = /** @type {SVGSVGElement} */ (drawing.cloneNode(true));
  const { width, height } = drawing.viewBox.baseVal;
  copy.removeAttribute("style");
  copy.setAttribute("width", String(width));
  copy.setAttribute("height", String(height));
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
}

/**
 * @param {SVGSVGElement} drawing
 * @returns {Promise<Blob>}
 */
async function asPng(drawing) {
  const { width, height } = drawing.viewBox.baseVal;
  const image = new Image();
  image.src = URL.createObjectURL(await asSvg(drawing));
  await image.decode();
  const canvas = h("canvas", {
    width: PNG_WIDTH,
    height: Math.round((PNG_WIDTH * height) / width),
  });
  pen(canvas).drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("The image is too large.")))),
  );
}

/** @param {HTMLCanvasElement} canvas */
export function pen(canvas) {
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
}
