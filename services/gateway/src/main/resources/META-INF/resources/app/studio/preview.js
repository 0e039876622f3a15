import { seriesColour } from "../figures/palette.js";
import { around, isOnEarth } from "../maps/bounds.js";
import { liveMap } from "../maps/live-map.js";
import { notice } from "../page/controls.js";
import { h, slot } from "../page/dom.js";
import { count } from "../page/format.js";
import { sum, unpackTable } from "../page/rows.js";
import { dataTable } from "../page/table.js";
import { warningList } from "../results/answer.js";
import { fetchResults, follow, submit, view } from "./api.js";
import { listOf, writeStudy } from "./study-text.js";

/**
 * @import { Point } from "../maps/points.js"
 * @import { Run } from "./api.js"
 * @import { Study } from "./study-text.js"
 */

const MOST_SPECIES_SHOWN = 8;

/**
 * Shows how a study's records are read. The server reads them, in a run that is not listed, so
 * that the preview is exactly what the study will get.
 */
export function recordPreview() {
  const box = slot();
  let shown = "";
  /**
   * @param {Study} study
   * @param {File[]} files
   * @param {string} [base]
   */
  function update(study, files, base) {
    const occurrences = listOf(study.occurrences).filter((source) => source?.file);
    const tables = files.filter(({ name }) => !/\.(tiff?|asc)$/i.test(name));
    const wanted = JSON.stringify([
      occurrences,
      tables.map((file) => [file.name, file.lastModified]),
    ]);
    if (wanted === shown) {
      return;
    }
    shown = wanted;
    if (occurrences.length === 0) {
      box.show(() => null);
      return;
    }
    box.element.replaceChildren(h("p", { class: "muted" }, "Reading the records…"));
    const text = writeStudy({ name: "preview", occurrences, cleaning: { tests: ["invalid"] } });
    box.show(async () => {
      const started = await submit(text, { files: tables, base, preview: true });
      const run = await follow(started, () => shown === wanted && box.element.isConnected);
      return run.species.length > 0 ? preview(run) : run.error && notice("error", run.error);
    });
  }
  return { element: box.element, update };
}

/** @param {Run} run */
async function preview(run) {
  const study = await fetchResults(run.id);
  const species = await study.rows("ingest/species.csv");
  const read = run.species.filter(({ status }) => status === "done").slice(0, MOST_SPECIES_SHOWN);
  const points = await Promise.all(
    read.map(async ({ name, folder }, i) => {
      const records = unpackTable(
        await (await view(run.id, `${folder}/cleaning/records.csv`)).json(),
      );
      const placed = /** @type {Point[]} */ (records.rows).filter(isOnEarth);
      return { label: name || "No species", colour: seriesColour(i), points: placed };
    }),
  );
  const total = count(sum(species.map(({ records }) => records)), "record");
  const named = run.species.filter(({ name }) => name).length;
  const map = liveMap(
    {
      title: `${total} of ${count(named, "species", "species")}`,
      caption:
        run.species.length > MOST_SPECIES_SHOWN
          ? `The first ${MOST_SPECIES_SHOWN} species are shown.`
          : undefined,
    },
    { basemap: study.basemap, bounds: around(points.flatMap((set) => set.points)), points },
  );
  const failure = run.species.find(({ error }) => error)?.error;
  const columns = await study.rows("ingest/columns.csv");
  return [
    failure && notice("error", failure),
    warningList(run.warnings),
    map.element,
    dataTable("Columns that were understood", ["file", "column", "meaning"], columns, {
      pageSize: 8,
    }),
  ];
}
