import { decodeRaster } from "../maps/raster.js";
import { unpackTable } from "../page/rows.js";

/**
 * One species' results, as the figures read them. The report holds the views of the output files
 * and the web app fetches them; the figures cannot tell which.
 *
 * @import { Shape } from "../maps/basemap.js"
 * @import { Point } from "../maps/points.js"
 * @import { Raster } from "../maps/raster.js"
 * @import { Table } from "../page/rows.js"
 *
 * @typedef {object} Digest what the gateway says of a species in words
 * @property {string} name
 * @property {string} folder
 * @property {string} status
 * @property {string} [error]
 * @property {string[]} warnings
 * @property {{topic: string, text: string}[]} answer
 * @property {Record<string, number>} figures
 * @property {{paragraph: string, references: string[]}} [methods]
 * @property {string[]} views the files that have a view, within the species' folder
 *
 * @typedef {object} Served what only a server can give
 * @property {(path: string) => string} link
 * @property {(path: string, z: number, x: number, y: number) => Promise<Raster>} tile
 * @property {(path: string, place: Point) => Promise<Cell>} cell
 * @property {(path: string, threshold: number) => Promise<{km2: number, exact: boolean}>} area
 * @property {(row: number) => Promise<Table>} record
 * @typedef {{value?: number, predictors: {name: string, value?: number}[]}} Cell
 *
 * @typedef {ReturnType<typeof speciesResults>} Results
 */

/**
 * @param {Digest} digest
 * @param {Shape[]} basemap
 * @param {(path: string) => Promise<Response>} open
 * @param {Served} [served]
 */
export function speciesResults(digest, basemap, open, served) {
  const paths = digest.views;
  const known = new Set(paths);
  /**
   * @template T
   * @param {(view: Response) => Promise<T>} decode
   * @returns {(path: string) => Promise<T | undefined>}
   */
  function reader(decode) {
    const kept = new Map();
    return (path) => {
      if (!kept.has(path)) {
        kept.set(path, known.has(path) ? open(path).then(decode) : Promise.resolve(undefined));
      }
      return kept.get(path);
    };
  }
  const table = reader(async (view) => unpackTable(await view.json()));
  return {
    digest,
    basemap,
    paths,
    served,
    table,
    /** @param {string} path */
    has: (path) => known.has(path),
    /** @type {(path: string) => Promise<any>} */
    json: reader((view) => view.json()),
    /** @param {string} path */
    rows: async (path) => (await table(path))?.rows ?? [],
    raster: reader(async (view) => decodeRaster(await view.arrayBuffer())),
  };
}

/**
 * Opens gzipped bytes.
 *
 * @param {Blob} gzipped
 */
export function gunzip(gzipped) {
  return new Response(gzipped.stream().pipeThrough(new DecompressionStream("gzip")));
}
