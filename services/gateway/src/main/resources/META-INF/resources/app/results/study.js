import { gallery } from "../figures/figure.js";
import { h } from "../page/dom.js";
import { heading, scenarioLabel } from "../page/format.js";
import { dataTable } from "../page/table.js";
import { rasterFigure } from "./map-layers.js";

/**
 * What belongs to a study as a whole, and to no species.
 *
 * @import { Results } from "./species.js"
 */

/**
 * Grids of richness, density or a column's summary.
 *
 * @param {Results} results
 */
export async function gridMaps(results) {
  const maps = results.paths.flatMap((path) => {
    const name = /^cleaning\/grids\/(.+)\.tif$/.exec(path)?.[1];
    return name ? [rasterFigure(results, path, { title: `Grid: ${heading(name)}` })] : [];
  });
  return (
    maps.length > 0 && [
      h("h3", {}, "Grids of the records"),
      gallery("large", await Promise.all(maps)),
    ]
  );
}

/**
 * How the input files were understood.
 *
 * @param {Results} results
 */
export async function inputTables(results) {
  const columns = await results.rows("ingest/columns.csv");
  const layers = await results.rows("ingest/layers.csv");
  return [
    columns.length > 0 &&
      dataTable(
        "Columns that were understood",
        ["file", "column", "meaning", { key: "darwin_core", label: "Darwin Core term" }],
        columns,
      ),
    layers.length > 0 &&
      dataTable(
        "Layers",
        [
          { key: "scenario", cell: ({ scenario }) => scenarioLabel(String(scenario)) },
          "layer",
          "categorical",
          "static",
          "alignment",
          "cells",
          "min",
          "mean",
          "max",
        ],
        layers,
        { pageSize: 10 },
      ),
  ];
}
