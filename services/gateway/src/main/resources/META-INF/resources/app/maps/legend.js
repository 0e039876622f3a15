import { pen } from "../figures/figure.js";
import { FONT, INK, MUTED } from "../figures/palette.js";
import { freshId, h, svg } from "../page/dom.js";
import { roundSteps, tick } from "../page/format.js";

/** @import { MapClass, Ramp, Scale } from "./raster.js" */

const LINE = 19;
const SIZE = 12;

/**
 * The keys to a map's scales, one below the other.
 *
 * @param {Scale[]} scales
 * @param {number} width
 */
export function legend(scales, width) {
  const group = svg("g", { "font-family": FONT, "font-size": SIZE, fill: INK });
  let height = 0;
  for (const scale of scales) {
    const part = "colours" in scale ? rampKey(scale, width) : classKey(scale.classes, width);
    group.append(svg("g", { transform: `translate(0 ${height})` }, part.nodes));
    height += part.height;
  }
  return { group, height };
}

/**
 * @param {Ramp} ramp
 * @param {number} room
 */
function rampKey({ title, min, max, colours }, room) {
  const id = freshId();
  const width = Math.min(room - 24, 280);
  const stops = colours.map((colour, i) =>
    svg("stop", { offset: i / (colours.length - 1), "stop-color": colour }),
  );
  const ticks = roundSteps(min, max, 4).flatMap((value) => {
    const x = 8 + (width * (value - min)) / (max - min || 1);
    return [
      svg("path", { d: `M${x} 28v4`, stroke: MUTED }),
      svg("text", { x, y: 44, "text-anchor": "middle", fill: MUTED }, tick(value)),
    ];
  });
  const nodes = [
    svg("linearGradient", { id }, stops),
    svg("text", { x: 8, y: 12 }, title),
    svg("rect", { x: 8, y: 18, width, height: 10, fill: `url(#${id})` }),
    ...ticks,
  ];
  return { nodes, height: 52 };
}

/**
 * @param {MapClass[]} classes
 * @param {number} width
 */
function classKey(classes, width) {
  const ruler = pen(h("canvas"));
  ruler.font = `${SIZE}px ${FONT}`;
  let [x, y] = [0, 0];
  const nodes = classes.map((each) => {
    const needed = 18 + ruler.measureText(each.label).width;
    if (x > 0 && x + needed > width) {
      [x, y] = [0, y + LINE];
    }
    const transform = `translate(${x + 1} ${y + 2})`;
    x += needed + 14;
    return svg("g", { transform }, swatch(each), svg("text", { x: 17, y: 10.5 }, each.label));
  });
  return { nodes, height: classes.length ? y + LINE : 0 };
}

/** @param {MapClass} key */
function swatch({ colour, mark }) {
  if (mark === "dot") {
    return svg("circle", {
      cx: 6,
      cy: 6,
      r: 4.5,
      fill: colour,
      stroke: MUTED,
      "stroke-width": 0.4,
    });
  }
  if (mark === "hatch") {
    return svg("path", { d: "M0 6L6 0M0 12L12 0M6 12L12 6", stroke: colour, "stroke-width": 1.5 });
  }
  return svg("rect", { width: 12, height: 12, fill: colour, stroke: MUTED, "stroke-width": 0.5 });
}
