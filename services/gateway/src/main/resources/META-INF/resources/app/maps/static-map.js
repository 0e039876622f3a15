import { figure, pen } from "../figures/figure.js";
import { FONT, INK, MUTED } from "../figures/palette.js";
import { fill, freshId, h, svg } from "../page/dom.js";
import { degrees, roundSteps, tick } from "../page/format.js";
import { sum } from "../page/rows.js";
import { whenSized } from "../page/sizing.js";
import { BORDER, LAND, outlinePath, SEA } from "./basemap.js";
import { nearLongitude, shaped, squeeze } from "./bounds.js";
import { legend } from "./legend.js";
import { drawDots, placed, radiusOf } from "./points.js";
import { paint } from "./raster.js";

/**
 * A map as one SVG drawing, for small multiples, for printing and for saving.
 *
 * @import { Captioned } from "../figures/figure.js"
 * @import { Shape } from "./basemap.js"
 * @import { Bounds } from "./bounds.js"
 * @import { PointSet } from "./points.js"
 * @import { Raster, Scale } from "./raster.js"
 *
 * @typedef {object} RasterLayer
 * @property {Raster} raster
 * @property {Scale} scale
 * @property {(z: number, x: number, y: number) => Promise<Raster>} [tile] finer cells, if served
 * @property {"left" | "right"} [side] of the swipe
 *
 * @typedef {object} MapSpec
 * @property {Shape[]} basemap
 * @property {Bounds} bounds
 * @property {RasterLayer[]} [layers]
 * @property {PointSet[]} [points]
 * @property {Shape[]} [outline]
 * @property {number} [swipe] the share of the width that the left side takes
 */

const MARGIN = { left: 44, right: 8, top: 4, bottom: 24 };
const MOST_VECTOR_DOTS = 6000;

/** On the page dots are an image, as thousands of shapes would slow it; in a saved map, vectors. */
const SCREEN_DENSITY = 2;

/**
 * @param {Captioned} about
 * @param {MapSpec} spec
 */
export function mapFigure(about, spec) {
  const shown = h("div", { class: "drawing" });
  whenSized(shown, (width) =>
    fill(shown, mapDrawing(about.title, spec, Math.max(width, 340), SCREEN_DENSITY)),
  );
  return figure(about, shown, () => mapDrawing(about.title, spec, 480, 4));
}

/**
 * The scales that a map's legend must explain.
 *
 * @param {MapSpec} spec
 * @returns {Scale[]}
 */
export function scalesOf({ layers = [], points = [] }) {
  const scales = new Map(layers.map(({ scale }) => [scale.title, scale]));
  const classes = points
    .filter((set) => set.label && set.points.length > 0)
    .map(({ label, colour }) => ({ label, colour, mark: /** @type {const} */ ("dot") }));
  return [...scales.values(), { title: "", classes }];
}

/**
 * @param {string} title
 * @param {MapSpec} spec
 * @param {number} fullWidth
 * @param {number} density image pixels to a unit of the drawing
 */
export function mapDrawing(title, spec, fullWidth, density) {
  const box = shaped(spec.bounds, 1.1);
  const width = fullWidth - MARGIN.left - MARGIN.right;
  const height = Math.round(
    (width * (box.north - box.south)) / (box.east - box.west) / squeeze(box),
  );
  const frame = { box, width, height, density };
  const clip = freshId();
  const key = legend(scalesOf(spec), width);
  const below = MARGIN.top + height + MARGIN.bottom;
  key.group.setAttribute("transform", `translate(${MARGIN.left} ${below})`);
  const countries = outlinePath(spec.basemap, box, width, height);
  const outline = outlinePath(spec.outline ?? [], box, width, height);
  const fullHeight = below + key.height + 2;
  return svg(
    "svg",
    { viewBox: `0 0 ${fullWidth} ${fullHeight}`, role: "img", "aria-label": `Map: ${title}` },
    svg("rect", { width: fullWidth, height: fullHeight, fill: "#ffffff" }),
    svg(
      "g",
      { transform: `translate(${MARGIN.left} ${MARGIN.top})` },
      svg("clipPath", { id: clip }, svg("rect", { width, height })),
      svg(
        "g",
        { "clip-path": `url(#${clip})`, "stroke-linejoin": "round" },
        svg("rect", { width, height, fill: SEA }),
        svg("path", { d: countries, fill: LAND }),
        (spec.layers ?? []).map((layer) => rasterImage(layer, spec.swipe ?? 0.5, frame)),
        svg("path", { d: countries, fill: "none", stroke: BORDER, "stroke-width": 0.5 }),
        outline &&
          svg("path", { d: outline, fill: "none", stroke: INK, "stroke-dasharray": "4 2" }),
        dots(spec.points ?? [], frame),
      ),
      svg("rect", { width, height, fill: "none", stroke: MUTED, "stroke-width": 0.7 }),
      graticule(frame),
      scaleBar(frame),
    ),
    key.group,
  );
}

/** @typedef {{box: Bounds, width: number, height: number, density: number}} Frame */

/**
 * @param {Frame} frame
 * @param {(context: CanvasRenderingContext2D) => void} draw
 */
function image({ width, height, density }, draw) {
  const canvas = h("canvas", {
    width: Math.round(width * density),
    height: Math.round(height * density),
  });
  draw(pen(canvas));
  const element = svg("image", { width, height, preserveAspectRatio: "none" });
  // Drawing programs still expect the older name of this attribute.
  element.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", canvas.toDataURL());
  return element;
}

/**
 * @param {RasterLayer} layer
 * @param {number} swipe
 * @param {Frame} frame
 */
function rasterImage({ raster, scale, side }, swipe, frame) {
  return image(frame, (context) => {
    const { width, height } = context.canvas;
    const spacing = Math.round(6 * frame.density);
    context.putImageData(paint(raster, scale, frame.box, width, height, spacing), 0, 0);
    if (side) {
      const cut = width * swipe;
      context.clearRect(
        side === "left" ? cut - 2 : 0,
        0,
        side === "left" ? width : cut + 2,
        height,
      );
    }
  });
}

/**
 * @param {PointSet[]} sets
 * @param {Frame} frame
 */
function dots(sets, frame) {
  const drawn = sets.map((each) => {
    const set = { ...each, radius: Math.round(8 * radiusOf(each)) / 10 };
    return { set, pixels: placed(set, frame.box, frame.width, frame.height) };
  });
  const most = frame.density === SCREEN_DENSITY ? 0 : MOST_VECTOR_DOTS;
  if (sum(drawn.map(({ pixels }) => pixels.length)) > most) {
    return image(frame, (context) => {
      context.scale(frame.density, frame.density);
      for (const { set, pixels } of drawn) {
        drawDots(context, set, pixels);
      }
    });
  }
  return drawn.map(({ set, pixels }) =>
    svg(
      "g",
      { fill: set.colour, stroke: set.plain ? "none" : "#ffffff", "stroke-width": 0.6 },
      pixels.map(([x, y]) => svg("circle", { cx: x.toFixed(1), cy: y.toFixed(1), r: set.radius })),
    ),
  );
}

/** @param {Frame} frame */
function graticule({ box, width, height }) {
  const meridians = roundSteps(box.west, box.east, width / 70).map((longitude) => {
    const x = (width * (longitude - box.west)) / (box.east - box.west);
    const label = degrees(nearLongitude(longitude, 0), "W", "E");
    const anchor = x > width - 12 ? "end" : "middle";
    return [
      svg("path", { d: `M${x} ${height}v4`, stroke: MUTED }),
      svg("text", { x, y: height + 15, "text-anchor": anchor }, label),
    ];
  });
  const latitudes = roundSteps(Math.max(-90, box.south), Math.min(90, box.north), height / 70);
  const parallels = latitudes.map((latitude) => {
    const y = (height * (box.north - latitude)) / (box.north - box.south);
    return [
      svg("path", { d: `M0 ${y}h-4`, stroke: MUTED }),
      svg("text", { x: -6, y: y + 4, "text-anchor": "end" }, degrees(latitude, "S", "N")),
    ];
  });
  return svg("g", { "font-family": FONT, "font-size": 11, fill: MUTED }, meridians, parallels);
}

/** The bar is true at the middle latitude, so it is left off maps that span many. */
function scaleBar(/** @type {Frame} */ { box, width, height }) {
  if (box.north - box.south > 45) {
    return null;
  }
  const kilometresPerPixel = (111.2 * (box.north - box.south)) / height;
  const kilometres = roundSteps(0, width * kilometresPerPixel, 6)[1];
  const length = kilometres / kilometresPerPixel;
  return svg(
    "g",
    { transform: `translate(${width - length - 12} ${height - 10})` },
    svg("rect", { x: -5, y: -17, width: length + 10, height: 22, fill: "#fff", opacity: 0.75 }),
    svg("path", { d: `M0 -4V0H${length}V-4`, fill: "none", stroke: INK }),
    svg(
      "text",
      { x: length / 2, y: -5, "text-anchor": "middle", "font-family": FONT, "font-size": 10 },
      `${tick(kilometres)} km`,
    ),
  );
}
