import { liveMap } from "../maps/live-map.js";
import { classOf, valueAt } from "../maps/raster.js";
import { checkbox, labelled, picker, toolbar } from "../page/controls.js";
import { fill, h, slot } from "../page/dom.js";
import { number, placeLabel, scenarioLabel } from "../page/format.js";
import { facts } from "../page/table.js";
import { layerOf, mapsIn, presencePoints, riskLayer } from "./map-layers.js";
import { thresholdControl } from "./threshold.js";

/**
 * @import { Point } from "../maps/points.js"
 * @import { RasterLayer } from "../maps/static-map.js"
 * @import { Results } from "./species.js"
 * @typedef {{stage: string, name: string, title: string}} Kind a map that scenarios can have
 */

/**
 * One large map on which to switch or swipe between scenarios, move the threshold and read cells.
 *
 * @param {Results} results
 * @param {string[]} scenarios
 */
export async function explorer(results, scenarios) {
  const first = await layerOf(results, `projection/${scenarios[0]}/suitability.tif`);
  if (!first) {
    return null;
  }
  const kinds = await kindsOfMap(results, scenarios.at(-1) ?? "present");
  const presences = await presencePoints(results);
  const view = { kind: kinds[0], scenario: scenarios[0], other: "", risk: false, points: false };
  const threshold = await thresholdControl(results, () => refresh());
  const readout = slot("readout");
  const links = h("p", { class: "links" });
  const spec = { basemap: results.basemap, bounds: first.raster };
  const map = liveMap({ title: "Suitability" }, spec, (place) => {
    map.mark(place);
    readout.show(() => describe(place));
  });
  const slider = h("input", { type: "range", value: 50 });
  slider.addEventListener("input", () => map.swipeTo(slider.valueAsNumber / 100));
  const swipe = labelled("Swipe between the two", slider);
  swipe.classList.add("swipe");

  const shown = () => [view.scenario, view.other].filter(Boolean);
  /** @param {string} scenario */
  const pathOf = (scenario) => `${view.kind.stage}/${scenario}/${view.kind.name}`;

  /** @param {string} scenario */
  async function mainLayer(scenario) {
    const moved = view.kind.name === "presence.tif" && (await threshold.layer(scenario));
    return moved
      ? { layer: moved, path: `projection/${scenario}/suitability.tif` }
      : { layer: await layerOf(results, pathOf(scenario)), path: pathOf(scenario) };
  }

  let turn = 0;
  async function refresh() {
    turn += 1;
    const mine = turn;
    /** @type {RasterLayer[]} */
    const layers = [];
    for (const [i, scenario] of shown().entries()) {
      const side = view.other ? /** @type {const} */ (["left", "right"])[i] : undefined;
      const pair = [
        (await mainLayer(scenario)).layer,
        view.risk && (await riskLayer(results, scenario)),
      ];
      layers.push(...pair.flatMap((layer) => (layer ? [{ ...layer, side }] : [])));
    }
    if (mine !== turn) {
      return;
    }
    const names = shown().map(scenarioLabel);
    const subject = view.other ? `${names[0]} (left) and ${names[1]} (right)` : names[0];
    map.update(
      { layers, points: view.points ? [presences] : [] },
      `${view.kind.title}: ${subject}`,
    );
    swipe.hidden = !view.other;
    threshold.show(view.kind.name === "presence.tif" ? shown() : []);
    fill(links, shown().map(download));
    readout.show(() => h("p", { class: "muted" }, "Click a cell to read it."));
  }

  /** @param {string} scenario */
  function download(scenario) {
    const path = pathOf(scenario);
    if (!results.has(path)) {
      return h("span", { class: "muted" }, `${scenarioLabel(scenario)} has no such map.`);
    }
    const attributes = {
      href: results.served?.link(path),
      download: `${scenario}-${view.kind.name}`,
    };
    const cut = view.kind.name === "presence.tif" ? ", at the model's threshold" : "";
    return (
      results.served && h("a", attributes, `Download ${scenarioLabel(scenario)} as GeoTIFF${cut}`)
    );
  }

  /** @param {Point} place */
  async function describe(place) {
    const cells = shown().map(async (scenario) =>
      cellFacts(results, scenario, await mainLayer(scenario), place),
    );
    return [h("p", { class: "title" }, placeLabel(place, 3)), await Promise.all(cells)];
  }

  /** @param {Partial<typeof view>} changes */
  function change(changes) {
    Object.assign(view, changes);
    refresh();
  }

  const several = scenarios.length > 1;
  /** @param {string} name */
  const optional = (name) => (name ? scenarioLabel(name) : "Nothing");
  const controls = toolbar(
    picker(
      "Map",
      kinds,
      ({ title }) => title,
      (kind) => change({ kind }),
    ),
    several && picker("Scenario", scenarios, scenarioLabel, (scenario) => change({ scenario })),
    several && picker("Compare with", ["", ...scenarios], optional, (other) => change({ other })),
    results.has(`uncertainty/${scenarios[0]}/mop-basic.tif`) &&
      checkbox("Extrapolation risk", false, (risk) => change({ risk })),
    presences.points.length > 0 && checkbox("Presences", false, (points) => change({ points })),
  );
  await refresh();
  const aside = h("div", { class: "aside", role: "status", tabindex: 0 }, readout.element);
  return h(
    "div",
    { class: "explorer" },
    controls,
    h(
      "div",
      { class: "with-aside" },
      h("div", {}, map.element, swipe, threshold.element, links),
      aside,
    ),
  );
}

/**
 * @param {Results} results
 * @param {string} scenario
 * @returns {Promise<Kind[]>}
 */
async function kindsOfMap(results, scenario) {
  const leading = [
    { stage: "projection", name: "suitability.tif", title: "Suitability" },
    { stage: "projection", name: "presence.tif", title: "Suitable at a threshold" },
  ];
  const kinds = [...leading];
  for (const stage of ["projection", "uncertainty"]) {
    const maps = await mapsIn(results, `${stage}/${scenario}`);
    const others = maps.filter(({ name }) => !leading.some((kind) => kind.name === name));
    kinds.push(...others.map(({ name, title }) => ({ stage, name, title })));
  }
  return kinds;
}

/**
 * A server reads the cell itself, and its predictors; a report has only its overview of the map.
 *
 * @param {Results} results
 * @param {string} scenario
 * @param {{layer?: RasterLayer, path: string}} shown
 * @param {Point} place
 */
async function cellFacts(results, scenario, { layer, path }, place) {
  if (!layer) {
    return null;
  }
  const { raster, scale } = layer;
  const cell = await results.served?.cell(path, place);
  const value = cell ? (cell.value ?? Number.NaN) : valueAt(raster, place.x, place.y);
  const reading =
    "classes" in scale ? classOf(scale, value)?.label : `${cell ? "" : "about "}${number(value)}`;
  return h(
    "div",
    {},
    h("p", { class: "muted" }, scenarioLabel(scenario)),
    facts([[scale.title, Number.isNaN(value) ? "No data" : reading]]),
    facts((cell?.predictors ?? []).map((each) => [each.name, number(each.value)])),
  );
}
