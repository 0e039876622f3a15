import { barChart } from "../figures/category-charts.js";
import { gallery } from "../figures/figure.js";
import { BLUE, GREY, ORANGE, RED } from "../figures/palette.js";
import { around, isOnEarth } from "../maps/bounds.js";
import { liveMap } from "../maps/live-map.js";
import { mapFigure } from "../maps/static-map.js";
import { button, notice, picker, toolbar } from "../page/controls.js";
import { h, slot } from "../page/dom.js";
import { count, number } from "../page/format.js";
import { words } from "../page/rows.js";
import { dataTable, facts, liveTable, wholeTable } from "../page/table.js";
import { gridMaps } from "./study.js";

/**
 * @import { Point, PointSet } from "../maps/points.js"
 * @import { Child } from "../page/dom.js"
 * @import { Row } from "../page/rows.js"
 * @import { Results } from "./species.js"
 * @typedef {{flag: string, explanation: string, removes: boolean, flagged: number, not_run?: string}} Test
 * @typedef {{name: string, admits: (record: Row) => boolean}} Filter
 */

const OWN_COLUMNS = ["row", "species", "x", "y", "kept", "flags"];

/**
 * The records on a map and in a table, what each test flagged, and why.
 *
 * @param {Results} results
 * @param {(record: Row) => Child} [actions] what the user can do with the chosen record
 */
export async function recordsSection(results, actions) {
  const summary = await results.json("cleaning/summary.json");
  const { rows: records = [], total = 0 } = (await results.table("cleaning/records.csv")) ?? {};
  /** @type {Test[]} */
  const tests = summary?.tests ?? [];
  const raised = tests.filter(({ flagged }) => flagged > 0).sort((a, b) => b.flagged - a.flagged);
  const moves = await results.rows("cleaning/moves.csv");
  return [
    summary &&
      facts([
        ["Records", number(summary.records)],
        ["Kept", number(summary.kept)],
        ["Removed", number(summary.records - summary.kept)],
        ["Kept by the user", summary.forced_in > 0 && number(summary.forced_in)],
        ["Removed by the user", summary.forced_out > 0 && number(summary.forced_out)],
      ]),
    records.length < total &&
      notice(
        "note",
        `Shown is a random sample of ${number(records.length)} of the ${count(total, "record")}. The counts are of all, and all are in records.csv.`,
      ),
    review(results, records, raised, actions),
    gallery("large", raised.length > 0 && flagChart(raised), tests.length > 0 && testTable(tests)),
    panels(results, records, raised),
    wholeTable("Rows that could not be read in full", await results.rows("cleaning/problems.csv")),
    wholeTable(
      "Records on cells without data",
      moves.filter(({ outcome }) => outcome !== "fine"),
    ),
    await gridMaps(results),
  ];
}

/**
 * @param {Row} record
 * @param {string} flag
 */
function hasFlag(record, flag) {
  return record.flags !== null && words(record.flags).includes(flag);
}

/** @param {Row[]} records */
function placed(records) {
  return /** @type {(Row & Point)[]} */ (records.filter(({ x, y }) => isOnEarth({ x, y })));
}

/**
 * @param {Row[]} records
 * @returns {PointSet[]}
 */
function byFate(records) {
  const points = placed(records);
  const radius = points.length > 5000 ? 2.5 : undefined;
  return [
    { label: "Removed", colour: RED, radius, points: points.filter(({ kept }) => !kept) },
    {
      label: "Kept, with a flag",
      colour: ORANGE,
      radius,
      points: points.filter(({ kept, flags }) => kept && flags),
    },
    {
      label: "Kept",
      colour: BLUE,
      radius,
      points: points.filter(({ kept, flags }) => kept && !flags),
    },
  ].sort((a, b) => b.points.length - a.points.length);
}

/**
 * @param {Results} results
 * @param {Row[]} records
 * @param {Test[]} raised
 * @param {(record: Row) => Child} [actions]
 */
function review(results, records, raised, actions) {
  const detail = slot("readout");
  detail.show(() =>
    h(
      "p",
      { class: "muted" },
      "Click a record, or its row below, to see why it was kept or flagged.",
    ),
  );
  const spec = {
    basemap: results.basemap,
    bounds: around(placed(records)),
    points: byFate(records),
  };
  const map = liveMap(
    { title: "Records kept and removed" },
    spec,
    (_, nearest) => nearest && choose(nearest),
  );

  /** @param {Row} record */
  function choose(record) {
    for (const point of placed([record])) {
      map.mark(point);
    }
    detail.show(() => describe(results, record, raised, actions));
    detail.element.scrollIntoView({ block: "nearest" });
  }

  const table = liveTable(
    "Records",
    [
      { key: "row", cell: (record) => button(`Row ${record.row}`, () => choose(record), "link") },
      { key: "x", label: "Longitude (°)" },
      { key: "y", label: "Latitude (°)" },
      "kept",
      "flags",
    ],
    records,
    { pageSize: 8 },
  );
  /** @type {Filter[]} */
  const filters = [
    { name: "All records", admits: () => true },
    { name: "Kept", admits: ({ kept }) => kept },
    { name: "Removed", admits: ({ kept }) => !kept },
    ...raised.map(({ flag, flagged }) => ({
      name: `${flag} (${number(flagged)})`,
      admits: (/** @type {Row} */ record) => hasFlag(record, flag),
    })),
  ];
  /** @param {Filter} filter */
  function narrow({ admits }) {
    const shown = records.filter(admits);
    map.update({ points: byFate(shown) });
    table.update(shown);
  }
  const aside = h("div", { class: "aside", role: "status", tabindex: 0 }, detail.element);
  return [
    toolbar(picker("Show", filters, ({ name }) => name, narrow)),
    h("div", { class: "with-aside" }, map.element, aside),
    h("div", { class: "screen-only" }, table.element),
  ];
}

/**
 * @param {Results} results
 * @param {Row} record
 * @param {Test[]} tests
 * @param {(record: Row) => Child} [actions]
 */
async function describe(results, record, tests, actions) {
  const whole = "species" in record ? record : (await results.served?.record(record.row))?.rows[0];
  const reasons = words(record.flags).map((flag) =>
    h("li", {}, h("strong", {}, flag), " ", tests.find((test) => test.flag === flag)?.explanation),
  );
  const own = Object.entries(whole ?? {}).filter(([key]) => !OWN_COLUMNS.includes(key));
  return [
    h("p", { class: "title" }, `Row ${record.row}: ${record.kept ? "kept" : "removed"}`),
    reasons.length > 0 ? h("ul", { class: "reasons" }, reasons) : h("p", {}, "No test flagged it."),
    actions?.(record),
    facts([["Species", whole?.species], ...own].map(([key, value]) => [key, `${value ?? ""}`])),
  ];
}

/** @param {Test[]} raised */
function flagChart(raised) {
  /** @param {boolean} removing */
  const counts = (removing) =>
    raised.map(({ removes, flagged }) => (removes === removing ? flagged : null));
  const warns = raised.some(({ removes }) => !removes);
  return barChart({
    title: "Records by flag",
    caption: "A record can have several flags.",
    categories: raised.map(({ flag }) => flag),
    value: { name: "Records (number)", whole: true },
    stacked: true,
    series: warns
      ? [
          { name: "Removes", colour: RED, values: counts(true) },
          { name: "Only warns", colour: ORANGE, values: counts(false) },
        ]
      : [{ colour: RED, values: counts(true) }],
  });
}

/** @param {Test[]} tests */
function testTable(tests) {
  /** @param {Row} test */
  const meaning = ({ explanation, not_run }) =>
    h("span", { class: "prose" }, not_run ? [h("strong", {}, "Not run. "), not_run] : explanation);
  return dataTable(
    "The tests",
    [
      { key: "flag", label: "Test" },
      "flagged",
      { key: "explanation", label: "Meaning", cell: meaning },
    ],
    tests.map((test) => (test.not_run ? { ...test, flagged: null } : test)),
    { pageSize: 50 },
  );
}

/**
 * @param {Results} results
 * @param {Row[]} records
 * @param {Test[]} raised
 */
function panels({ basemap }, records, raised) {
  const points = placed(records);
  const bounds = around(points);
  const others = { label: "Other records", colour: GREY, points, radius: 2, plain: true };
  const maps = raised.flatMap(({ flag, flagged }) => {
    const marked = {
      label: flag,
      colour: RED,
      points: points.filter((record) => hasFlag(record, flag)),
    };
    const title = `${flag}: ${count(flagged, "record")}`;
    return marked.points.length
      ? [mapFigure({ title }, { basemap, bounds, points: [others, marked] })]
      : [];
  });
  return maps.length > 0 && [h("h3", {}, "Each flag on the map"), gallery("medium", maps)];
}
