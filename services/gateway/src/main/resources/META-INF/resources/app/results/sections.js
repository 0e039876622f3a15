import { answerSection } from "./answer.js";
import { methodsSection } from "./methods.js";
import { modelsSection } from "./models.js";
import { recordsSection } from "./records.js";
import { samplesSection } from "./samples.js";
import { mapsSection } from "./scenarios.js";
import { scoresSection } from "./scores.js";
import { uncertaintySection } from "./uncertainty.js";

/**
 * @import { Results } from "./species.js"
 * @typedef {object} Section
 * @property {string} id
 * @property {string} title
 * @property {string} [needs] the file without which there is nothing to show
 * @property {(results: Results) => any} render
 */

/**
 * The parts of a species' results: chapters in the report, and tabs in the web app.
 *
 * @type {Section[]}
 */
const SECTIONS = [
  { id: "answer", title: "Answer", render: answerSection },
  { id: "maps", title: "Maps", needs: "projection/maps.json", render: mapsSection },
  {
    id: "uncertainty",
    title: "Uncertainty",
    needs: "uncertainty/uncertainty.json",
    render: uncertaintySection,
  },
  { id: "records", title: "Records", needs: "cleaning/records.csv", render: recordsSection },
  { id: "samples", title: "Samples", needs: "partition/summary.json", render: samplesSection },
  { id: "models", title: "Models", needs: "calibration/summary.json", render: modelsSection },
  { id: "scores", title: "Evaluation", needs: "calibration/summary.json", render: scoresSection },
  { id: "methods", title: "Methods", render: methodsSection },
];

/** @param {Results} results */
export function sectionsOf(results) {
  return SECTIONS.filter(({ id, needs }) =>
    id === "methods" ? results.digest.methods : !needs || results.has(needs),
  );
}
