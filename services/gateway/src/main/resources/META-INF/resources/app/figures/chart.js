import { h } from "../page/dom.js";
import { tick } from "../page/format.js";
import { whenSized } from "../page/sizing.js";
import { figure } from "./figure.js";
import { FONT, INK, MUTED, RULE } from "./palette.js";

/**
 * What all charts share: the frame, the type, the axes and the legend. ECharts draws them as SVG.
 *
 * @import { Captioned } from "./figure.js"
 * @typedef {{name: string, min?: number, max?: number, log?: boolean, whole?: boolean}} Axis
 * @typedef {Record<string, any>} Option
 */

const LEGEND_LINE = 20;

/**
 * @param {Captioned} about
 * @param {number} height of the plot with its axes, in pixels
 * @param {string[]} legend the series to name above the plot
 * @param {Option} option
 */
export function chart(about, height, legend, option) {
  const box = h("div", { class: "chart", role: "img", "aria-label": `Chart: ${about.title}` });
  box.style.height = `${height}px`;
  const drawing = () => /** @type {SVGSVGElement} */ (box.querySelector("svg"));
  /** @type {import("echarts").ECharts | undefined} */
  let instance;
  /** @param {number} width */
  function draw(width) {
    const top = 16 + legendLines(legend, width) * LEGEND_LINE;
    const size = { width, height: height + top };
    box.style.height = `${size.height}px`;
    instance?.dispose();
    instance = echarts.init(box, undefined, { renderer: "svg", ...size });
    const named = option.yAxis.type === "category";
    if (named) {
      option.yAxis.axisLabel.width = Math.min(280, 0.45 * width);
    }
    option.xAxis.splitNumber = width < 320 && option.xAxis.max !== 1 ? 3 : 5;
    const margins = named ? { left: 12, bottom: 28, containLabel: true } : { left: 62, bottom: 46 };
    instance.setOption({
      animation: false,
      backgroundColor: "#ffffff",
      textStyle: { fontFamily: FONT, color: INK },
      // Rich text is drawn as SVG text, so that a name never passes through HTML.
      tooltip: { renderMode: "richText", confine: true, formatter: describe },
      legend: { data: legend, show: legend.length > 0, left: 0, itemWidth: 16, itemHeight: 9 },
      ...option,
      grid: { ...margins, right: 16, top, ...option.grid },
    });
    drawing().setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
  }
  whenSized(box, draw, () => instance?.dispose());
  return figure(about, box, drawing);
}

/**
 * @param {string[]} names
 * @param {number} width
 */
function legendLines(names, width) {
  let lines = 0;
  let room = 0;
  for (const name of names) {
    const needed = 34 + 6.2 * name.length;
    if (needed > room) {
      lines += 1;
      room = width;
    }
    room -= needed;
  }
  return lines * 1.15;
}

/** @param {any} item */
function describe({ seriesName, name, value }) {
  const values = [value].flat().filter((each) => typeof each === "number");
  const numbers = values.map((each) => tick(Number(each.toPrecision(4)))).join(", ");
  return [seriesName.includes("\0") ? "" : seriesName, name, numbers].filter(Boolean).join("\n");
}

/**
 * @param {Axis} axis
 * @param {"x" | "y"} direction
 * @returns {Option}
 */
export function valueAxis({ name, min, max, log, whole }, direction) {
  return {
    ...axisStyle(name, direction === "x" ? 26 : 46),
    type: log ? "log" : "value",
    min,
    max,
    scale: min === undefined,
    splitNumber: 5,
    minInterval: whole ? 1 : 0,
    splitLine: { lineStyle: { color: "#edf1f1" } },
    axisLabel: {
      color: MUTED,
      hideOverlap: true,
      formatter: tick,
      showMinLabel: isRound(min),
      showMaxLabel: isRound(max),
    },
  };
}

/** An end such as 13.5829 gets no label, as it would crowd the round ones. */
function isRound(/** @type {number | undefined} */ end) {
  return end === undefined || end === Number(end.toPrecision(1)) ? undefined : false;
}

/**
 * @param {string[]} categories
 * @param {string} [name]
 * @returns {Option}
 */
export function categoryAxis(categories, name = "") {
  return {
    ...axisStyle(name, 26),
    type: "category",
    data: categories,
    axisTick: { show: false },
    axisLabel: { color: INK, hideOverlap: true, overflow: "truncate" },
  };
}

/**
 * @param {string} name
 * @param {number} nameGap
 */
function axisStyle(name, nameGap) {
  return {
    name,
    nameGap,
    nameLocation: "middle",
    nameTextStyle: { color: INK },
    axisLine: { show: true, onZero: false, lineStyle: { color: MUTED } },
    axisTick: { show: true, lineStyle: { color: RULE } },
  };
}
