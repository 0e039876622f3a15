import { tick } from "../page/format.js";
import { distinct } from "../page/rows.js";
import { chart, valueAxis } from "./chart.js";
import { MUTED, seriesColour } from "./palette.js";

/**
 * @import { Axis, Option } from "./chart.js"
 * @import { Captioned } from "./figure.js"
 *
 * @typedef {object} Series
 * @property {"line" | "steps" | "points" | "band" | "whiskers" | "bins" | "cells"} kind
 * @property {number[][]} data [x, y]; [x, low, high] for a band or whiskers; [from, to, height]
 *   for bins; [x, y, value] for cells and for shaded points
 * @property {string} [name] shown in the legend
 * @property {string} [colour]
 * @property {number} [size] of a line or a point, in pixels
 * @property {number} [opacity]
 * @property {boolean} [dashed]
 * @property {string} [symbol]
 * @property {boolean} [shaded] whether the third number picks the colour
 *
 * @typedef {object} XyChart
 * @property {Axis} x
 * @property {Axis} y
 * @property {Series[]} series
 * @property {{x?: number, y?: number, label?: string}[]} [marks] dashed lines across the plot
 * @property {{name: string, min: number, max: number, colours: string[]}} [shading]
 * @property {number} [height]
 */

/** More points than this are drawn as one shape, and have no tooltips. */
const CROWD = 400;

/**
 * Lines, points, bands, bins and cells on two numeric axes.
 *
 * @param {Captioned & XyChart} spec
 */
export function xyChart(spec) {
  const { series, shading, marks = [] } = spec;
  const drawn = series.map((each, i) => draw(each, each.colour ?? seriesColour(i)));
  const names = distinct(series.flatMap(({ name }) => (name ? [name] : [])));
  return chart(spec, spec.height ?? 270, names, {
    xAxis: valueAxis(spec.x, "x"),
    yAxis: valueAxis(spec.y, "y"),
    series: [...drawn, markLines(marks)],
    grid: shading && { bottom: 84 },
    visualMap: shading && {
      ...colourBar(shading),
      seriesIndex: series.flatMap(({ shaded }, i) => (shaded ? [i] : [])),
    },
  });
}

/**
 * @param {{name: string, min: number, max: number, colours: string[]}} shading
 * @returns {Option}
 */
export function colourBar({ name, min, max, colours }) {
  /** @param {number} end */
  const label = (end) => tick(Number(end.toPrecision(3)));
  return {
    min,
    max: max > min ? max : min + 1,
    dimension: 2,
    inRange: { color: colours },
    orient: "horizontal",
    left: "center",
    bottom: 4,
    itemWidth: 10,
    itemHeight: 110,
    hoverLink: false,
    text: [label(max), `${name}   ${label(min)}`],
  };
}

/**
 * @param {Series} series
 * @param {string} color
 * @returns {Option}
 */
function draw(series, color) {
  const { kind, name, data, size, opacity = 1 } = series;
  const common = { name, data, color, clip: true, progressive: 0, emphasis: { disabled: true } };
  switch (kind) {
    case "points":
      return {
        ...common,
        type: "scatter",
        symbol: series.symbol ?? "circle",
        symbolSize: size ?? 7,
        silent: data.length > CROWD,
        large: !series.shaded && data.length > CROWD,
        largeThreshold: CROWD,
        itemStyle: { opacity },
      };
    case "line":
    case "steps":
      return {
        ...common,
        type: "line",
        step: kind === "steps" && "end",
        showSymbol: false,
        symbol: "none",
        lineStyle: { width: size ?? 2, opacity, type: series.dashed ? "dashed" : "solid" },
      };
    default:
      return {
        ...common,
        type: "custom",
        silent: true,
        encode: ENCODINGS[kind],
        renderItem: shapeOf(series, color),
      };
  }
}

const ENCODINGS = {
  band: { x: 0, y: [1, 2] },
  whiskers: { x: 0, y: [1, 2] },
  bins: { x: [0, 1], y: 2 },
  cells: { x: 0, y: 1 },
};

/**
 * @param {Series} series
 * @param {string} colour
 * @returns {(item: {dataIndex: number}, api: any) => Option | undefined}
 */
function shapeOf({ kind, data, opacity }, colour) {
  const [halfX, halfY] = kind === "cells" ? [0, 1].map((axis) => halfStep(data, axis)) : [];
  return ({ dataIndex }, api) => {
    const [a, b, c] = data[dataIndex];
    /** @type {(corners: number[][], style: Option) => Option} */
    const polygon = (corners, style) => ({
      type: "polygon",
      shape: { points: corners.map((corner) => api.coord(corner)) },
      style,
    });
    switch (kind) {
      case "band": {
        if (dataIndex > 0) {
          return undefined;
        }
        const upper = data.map(([x, , high]) => [x, high]).reverse();
        return polygon([...data, ...upper], { fill: colour, opacity: opacity ?? 0.2 });
      }
      case "whiskers":
        return polygon(box(a, a, b, c), { stroke: colour, lineWidth: 1.2 });
      case "bins":
        return polygon(box(a, b, 0, c), { fill: colour, opacity: opacity ?? 0.55 });
      default: {
        const fill = api.visual("color");
        const corners = box(a - halfX, a + halfX, b - halfY, b + halfY);
        return polygon(corners, { fill, stroke: fill, lineWidth: 0.7 });
      }
    }
  };
}

/** @type {(left: number, right: number, bottom: number, top: number) => number[][]} */
const box = (left, right, bottom, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/**
 * @param {number[][]} cells
 * @param {number} axis
 */
function halfStep(cells, axis) {
  const centres = distinct(cells.map((cell) => cell[axis])).sort((a, b) => a - b);
  return centres.length < 2 ? 0.5 : (centres[1] - centres[0]) / 2;
}

/** @param {NonNullable<XyChart["marks"]>} marks */
function markLines(marks) {
  const data = marks
    .filter(({ x, y }) => Number.isFinite(x ?? y))
    .map(({ x, y, label }) => ({
      ...(x === undefined ? { yAxis: y } : { xAxis: x }),
      label: { show: Boolean(label), formatter: () => label ?? "" },
    }));
  const markLine = {
    data,
    silent: true,
    symbol: "none",
    precision: 12,
    lineStyle: { color: MUTED, width: 1 },
    label: { position: "end", distance: 2, color: MUTED, fontSize: 11 },
  };
  return { type: "line", data: [], markLine };
}
