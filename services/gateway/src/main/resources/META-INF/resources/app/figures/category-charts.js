import { number } from "../page/format.js";
import { categoryAxis, chart, valueAxis } from "./chart.js";
import { INK, seriesColour } from "./palette.js";
import { colourBar } from "./xy-chart.js";

/**
 * @import { Axis } from "./chart.js"
 * @import { Captioned } from "./figure.js"
 *
 * @typedef {object} BarChart
 * @property {string[]} categories
 * @property {Axis} value
 * @property {{name?: string, values: (number | null)[], colour?: string}[]} series
 * @property {boolean} [stacked]
 * @property {string} [across] the name of the categories' axis; the bars then stand upright
 * @property {number} [height]
 */

/**
 * Bars that lie on their side, so that long names can be read, or stand upright.
 *
 * @param {Captioned & BarChart} spec
 */
export function barChart(spec) {
  const { categories, series, stacked, across } = spec;
  const upright = across !== undefined;
  const values = { ...valueAxis(spec.value, upright ? "y" : "x"), scale: false };
  const names = { ...categoryAxis(categories, across), inverse: !upright };
  const rowHeight = stacked ? 28 : 12 + 14 * series.length;
  const height = spec.height ?? (upright ? 270 : 60 + rowHeight * categories.length);
  const labelled = !upright && (series.length === 1 || !stacked);
  const legend = series.flatMap(({ name }) => (name ? [name] : []));
  return chart(spec, height, legend, {
    xAxis: upright ? names : values,
    yAxis: upright ? values : names,
    grid: upright ? {} : { right: labelled ? 48 : 22 },
    series: series.map(({ name, values: data, colour }, i) => ({
      type: "bar",
      name,
      data,
      color: colour ?? seriesColour(i),
      stack: stacked ? "all" : undefined,
      barMaxWidth: upright ? 36 : 18,
      barGap: "10%",
      label: {
        show: labelled,
        position: "right",
        color: INK,
        formatter: (/** @type {{value: number}} */ { value }) => number(value),
      },
    })),
  });
}

/**
 * A value for each pair of names.
 *
 * @param {Captioned & {
 *   names: string[],
 *   pairs: [string, string, number][],
 *   shading: {name: string, min: number, max: number, colours: string[]},
 * }} spec
 */
export function matrixChart(spec) {
  const { names, pairs, shading } = spec;
  const across = categoryAxis(names);
  return chart(spec, 170 + 22 * names.length, [], {
    xAxis: { ...across, axisLabel: { ...across.axisLabel, rotate: 45, interval: 0 } },
    yAxis: { ...categoryAxis(names), inverse: true },
    grid: { bottom: 44 },
    visualMap: colourBar(shading),
    series: {
      type: "heatmap",
      progressive: 0,
      data: pairs.map(([a, b, value]) => ({
        name: `${a}, ${b}`,
        value: [names.indexOf(a), names.indexOf(b), value],
      })),
    },
  });
}
