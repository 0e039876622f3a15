import { pen } from "../figures/figure.js";
import { h } from "../page/dom.js";
import { outlinePath } from "./basemap.js";
import { overlap } from "./bounds.js";
import { drawDots, placed } from "./points.js";
import { paint } from "./raster.js";

/**
 * Leaflet layers drawn on canvas tiles. At zoom z a tile spans 180° / 2^z each way, counted from
 * 180°W and 90°N, as the gateway's tiles do.
 *
 * @import { Shape } from "./basemap.js"
 * @import { Bounds } from "./bounds.js"
 * @import { PointSet } from "./points.js"
 * @import { RasterLayer } from "./static-map.js"
 * @typedef {(context: CanvasRenderingContext2D, box: Bounds, place: L.Coords) => unknown} Draw
 */

/**
 * @param {L.Point} tileSize
 * @param {number} zIndex
 * @param {Draw} draw
 * @returns {L.GridLayer}
 */
function canvasLayer(tileSize, zIndex, draw) {
  const density = Math.min(2, Math.ceil(window.devicePixelRatio));
  /** @param {L.Coords} place */
  function createTile(place) {
    const span = 180 / 2 ** place.z;
    const [west, north] = [place.x * span - 180, 90 - place.y * span];
    const canvas = h("canvas", { width: tileSize.x * density, height: tileSize.y * density });
    const context = pen(canvas);
    context.scale(density, density);
    draw(context, { west, north, east: west + span, south: north - span }, place);
    return canvas;
  }
  return Object.assign(L.gridLayer({ tileSize, zIndex, maxZoom: 30 }), { createTile });
}

/**
 * @param {L.Point} size
 * @param {number} zIndex
 * @param {Shape[]} shapes
 * @param {{fill?: string, stroke?: string, dash?: number[]}} style
 */
export function shapeLayer(size, zIndex, shapes, { fill, stroke, dash }) {
  return canvasLayer(size, zIndex, (context, box) => {
    const path = new Path2D(outlinePath(shapes, box, size.x, size.y));
    if (fill) {
      context.fillStyle = fill;
      context.fill(path);
    }
    if (stroke) {
      context.strokeStyle = stroke;
      context.lineJoin = "round";
      context.lineWidth = dash ? 1.4 : 0.7;
      context.setLineDash(dash ?? []);
      context.stroke(path);
    }
  });
}

/**
 * Draws from the overview at once, and again from a served tile where that has finer cells.
 *
 * @param {L.Point} size
 * @param {number} zIndex
 * @param {RasterLayer} layer
 */
export function rasterLayer(size, zIndex, { raster, scale, tile }) {
  return canvasLayer(size, zIndex, async (context, box, { z, x, y }) => {
    if (!overlap(box, raster)) {
      return;
    }
    const { width, height } = context.canvas;
    const spacing = (7 * width) / size.x;
    context.putImageData(paint(raster, scale, box, width, height, spacing), 0, 0);
    const overviewCells = ((box.north - box.south) / (raster.north - raster.south)) * raster.height;
    if (tile && raster.reduced && overviewCells < size.y) {
      const finer = await tile(z, x, y).catch(() => undefined);
      if (finer) {
        context.putImageData(paint(finer, scale, box, width, height, spacing), 0, 0);
      }
    }
  });
}

/**
 * @param {L.Point} size
 * @param {number} zIndex
 * @param {PointSet[]} sets
 * @param {number} centre the longitude of the map's middle
 */
export function pointLayer(size, zIndex, sets, centre) {
  return canvasLayer(size, zIndex, (context, box) => {
    for (const set of sets) {
      drawDots(context, set, placed(set, box, size.x, size.y, centre));
    }
  });
}
