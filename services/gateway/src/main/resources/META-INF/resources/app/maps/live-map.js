import { figure } from "../figures/figure.js";
import { INK } from "../figures/palette.js";
import { fill, h, svg } from "../page/dom.js";
import { whenSized } from "../page/sizing.js";
import { BORDER, LAND } from "./basemap.js";
import { middle, nearLongitude, squeeze } from "./bounds.js";
import { legend } from "./legend.js";
import { mapDrawing, scalesOf } from "./static-map.js";
import { pointLayer, rasterLayer, shapeLayer } from "./tile-layers.js";

/**
 * @import { Captioned } from "../figures/figure.js"
 * @import { Bounds } from "./bounds.js"
 * @import { Point } from "./points.js"
 * @import { MapSpec } from "./static-map.js"
 * @typedef {(place: Point, nearest: Point | undefined) => unknown} Picked
 */

const PICK_RADIUS = 12;

/**
 * A Leaflet map to pan and zoom, with a legend. It prints and saves as a static map. A click, or
 * Enter for the place under the cross-hair, picks a place and the point nearest to it.
 *
 * @param {Captioned} about
 * @param {MapSpec} firstSpec
 * @param {Picked} [picked]
 */
export function liveMap(about, firstSpec, picked) {
  let spec = firstSpec;
  let { title } = about;
  let moved = false;
  /** @type {L.Map | undefined} */
  let map;
  let tileSize = L.point(256, 256);
  /** @type {{layer: L.GridLayer, side?: string}[]} */
  let drawn = [];
  const centre = middle(spec.bounds);
  const ring = L.circleMarker([0, 0], { radius: 9, color: INK, weight: 2, fill: false });
  const label = "Map. Arrow keys pan, plus and minus zoom, Enter picks the middle.";
  const box = h("div", { class: "map", role: "application", "aria-label": label });
  const divider = h("div", { class: "divider", hidden: true });
  const key = h("div", { class: "legend" });
  const printed = h("div", { class: "print-only" });

  function start() {
    const fit = fitting(spec.bounds, box.clientWidth, box.clientHeight);
    tileSize = fit.tileSize;
    const started = L.map(box, {
      crs: fit.crs,
      attributionControl: false,
      scrollWheelZoom: false,
      fadeAnimation: false,
      minZoom: 0,
      maxZoom: Math.max(16, fit.zoom + 3),
    });
    started.setView([(spec.bounds.south + spec.bounds.north) / 2, centre], fit.zoom);
    L.control.scale({ imperial: false }).addTo(started);
    shapeLayer(tileSize, 1, spec.basemap, { fill: LAND }).addTo(started);
    shapeLayer(tileSize, 20, spec.basemap, { stroke: BORDER }).addTo(started);
    // The wheel scrolls the page until the map is chosen.
    started.on("focus", () => started.scrollWheelZoom.enable());
    started.on("blur", () => started.scrollWheelZoom.disable());
    started.on("move", clipSides);
    started.on("dragend zoomend", () => {
      moved = true;
    });
    started.on("click", ({ latlng }) => pick(started, latlng));
    started.on("keypress", ({ originalEvent }) => {
      if (originalEvent.key === "Enter" && originalEvent.target === box) {
        pick(started, started.getCenter());
      }
    });
    return started;
  }

  function draw() {
    if (!map) {
      return;
    }
    const old = drawn;
    drawn = [
      ...(spec.layers ?? []).map((each, i) => ({
        layer: rasterLayer(tileSize, 2 + i, each),
        side: each.side,
      })),
      { layer: shapeLayer(tileSize, 21, spec.outline ?? [], { stroke: INK, dash: [5, 3] }) },
      { layer: pointLayer(tileSize, 22, spec.points ?? [], centre) },
    ];
    for (const { layer } of drawn) {
      layer.addTo(map);
    }
    for (const { layer } of old) {
      layer.remove();
    }
    clipSides();
    const { group, height } = legend(scalesOf(spec), box.clientWidth);
    fill(key, svg("svg", { width: "100%", height }, group));
  }

  function clipSides() {
    divider.hidden = !drawn.some(({ side }) => side);
    divider.style.left = `${100 * (spec.swipe ?? 0.5)}%`;
    const cut = map?.containerPointToLayerPoint([box.clientWidth * (spec.swipe ?? 0.5), 0]).x;
    for (const { layer, side } of drawn.filter((each) => each.side)) {
      const far = side === "left" ? "-1e6px" : "1e6px";
      const corners = `${far} -1e6px, ${cut}px -1e6px, ${cut}px 1e6px, ${far} 1e6px`;
      layer.getContainer()?.style.setProperty("clip-path", `polygon(${corners})`);
    }
  }

  /**
   * @param {L.Map} on
   * @param {L.LatLng} place
   */
  function pick(on, { lng, lat }) {
    if (!picked) {
      return;
    }
    const perDegree = tileSize.multiplyBy(2 ** on.getZoom() / 180);
    let [nearest, least] = [/** @type {Point | undefined} */ (undefined), PICK_RADIUS];
    for (const point of (spec.points ?? []).flatMap((set) => set.points)) {
      const dx = (nearLongitude(point.x, centre) - lng) * perDegree.x;
      const distance = Math.hypot(dx, (point.y - lat) * perDegree.y);
      if (distance <= least) {
        [nearest, least] = [point, distance];
      }
    }
    picked({ x: lng, y: lat }, nearest);
  }

  /** The whole map at first, and what is in view once the user has moved it. */
  function drawing() {
    const view = moved ? map?.getBounds() : undefined;
    const bounds = view
      ? {
          west: view.getWest(),
          south: view.getSouth(),
          east: view.getEast(),
          north: view.getNorth(),
        }
      : spec.bounds;
    return mapDrawing(title, { ...spec, bounds }, 640, 3);
  }

  const print = () => fill(printed, drawing());
  window.addEventListener("beforeprint", print);
  whenSized(
    box,
    () => {
      map = map?.invalidateSize() ?? start();
      draw();
    },
    () => {
      window.removeEventListener("beforeprint", print);
      map?.remove();
      map = undefined;
    },
  );

  const onScreen = h(
    "div",
    { class: "screen-only" },
    h("div", { class: "stage" }, box, divider),
    key,
  );
  const element = figure(about, [onScreen, printed], drawing);
  return {
    element,
    /**
     * @param {Partial<MapSpec>} changes
     * @param {string} [newTitle]
     */
    update(changes, newTitle = title) {
      spec = { ...spec, ...changes };
      title = newTitle;
      element.querySelector(".title")?.replaceChildren(title);
      draw();
    },
    /** @param {number} swipe */
    swipeTo(swipe) {
      spec = { ...spec, swipe };
      clipSides();
    },
    /** Rings a place, and brings it into view. */
    mark(/** @type {Point} */ { x, y }) {
      if (map) {
        ring.setLatLng([y, nearLongitude(x, centre)]).addTo(map);
        map.panInside(ring.getLatLng(), { padding: [30, 30] });
      }
    },
  };
}

/**
 * An equirectangular projection, and a size of tile at which the bounds fill the box at a whole
 * zoom level, where tiles are sharp and have no seams.
 *
 * @param {Bounds} bounds
 * @param {number} width
 * @param {number} height
 */
function fitting(bounds, width, height) {
  const across = width / ((bounds.east - bounds.west) * squeeze(bounds));
  const halfTurn = 180 * 0.96 * Math.min(across, height / (bounds.north - bounds.south));
  const zoom = Math.max(0, Math.round(Math.log2(halfTurn / 256)));
  const side = Math.max(64, Math.floor(halfTurn / 2 ** zoom));
  const tileSize = L.point(Math.round(side * squeeze(bounds)), side);
  const [x, y] = [tileSize.x / 256, tileSize.y / 256];
  const transformation = new L.Transformation(x / 180, x, -y / 180, y / 2);
  const crs = L.extend({}, L.CRS.EPSG4326, { transformation, wrapLng: undefined, infinite: true });
  return { crs, tileSize, zoom };
}
