import { countries } from "../maps/basemap.js";
import { decodeRaster } from "../maps/raster.js";
import { unpackTable } from "../page/rows.js";
import { gunzip, speciesResults } from "../results/species.js";

/**
 * The gateway's public routes.
 *
 * @import { Shape } from "../maps/basemap.js"
 * @import { Digest } from "../results/species.js"
 * @typedef {{path: string, content: {bytes: number}}} OutputFile
 * @typedef {{status: string, seconds: number, reused: boolean, activity?: string, tasks_done?: number, tasks?: number}} StageRun
 * @typedef {{name: string, folder: string, status: string, error?: string, stages: Record<string, StageRun>, warnings: string[], files: OutputFile[]}} SpeciesRun
 * @typedef {{id: string, name: string, status: string, error?: string, submitted: string, activity?: string, species: SpeciesRun[], warnings: string[], files: OutputFile[]}} Run
 * @typedef {{id: string, name: string, version: number, status: string, submitted: string, species: number, done: number, failed: number}} RunSummary
 * @typedef {Error & {pointer?: string}} Problem `pointer` names the study's setting at fault
 */

const API = "api/v1";
const UNREACHABLE = "Rangecast does not answer. Check that it is still running.";

/**
 * @param {number} status
 * @param {string} body a problem document
 * @returns {Problem}
 */
function problem(status, body) {
  try {
    const { detail, cause, remedy, pointer } = JSON.parse(body);
    return Object.assign(new Error(pointer ? `${cause} ${remedy}` : detail), { pointer });
  } catch {
    return new Error(`The server answered with status ${status}.`);
  }
}

/**
 * @param {string} url
 * @param {RequestInit} [options]
 */
async function request(url, options) {
  const reply = await fetch(url, options).catch(() => Promise.reject(new Error(UNREACHABLE)));
  if (!reply.ok) {
    throw problem(reply.status, await reply.text());
  }
  return reply;
}

/** @type {(route: string, options?: RequestInit) => Promise<any>} */
const json = async (route, options) => (await request(`${API}/${route}`, options)).json();

/** @param {string} url */
const unzipped = async (url) => gunzip(await (await request(url)).blob());

/** @param {string} path */
const escaped = (path) => path.split("/").map(encodeURIComponent).join("/");

/** @type {(id: string, route: string) => string} */
export const runUrl = (id, route) => `${API}/runs/${encodeURIComponent(id)}/${escaped(route)}`;

/** @type {(study?: string) => Promise<{total: number, runs: RunSummary[]}>} */
export const listRuns = (study = "") => json(`runs?limit=5000&study=${encodeURIComponent(study)}`);

/** @type {(id: string, files?: boolean) => Promise<Run>} */
export const getRun = (id, files = false) => json(`runs/${encodeURIComponent(id)}?files=${files}`);

/** @type {(id: string) => Promise<Response>} */
export const cancelRun = (id) => request(runUrl(id, "cancel"), { method: "POST" });

/** @type {() => Promise<Run>} */
export const startDemo = () => json("demo", { method: "POST" });

/** @type {(id: string) => Promise<string>} */
export const studyText = async (id) => (await request(runUrl(id, "study"))).text();

/** @type {(name: string) => Promise<any>} */
export const getSchema = (name) => json(`schemas/${name}`);

/** @type {(text: string) => Promise<unknown>} */
export const checkStudy = (text) => json("studies/check", { method: "POST", body: text });

/** @param {{status: string}} work */
export function hasEnded({ status }) {
  return status !== "waiting" && status !== "running";
}

/**
 * Starts a run. Only XMLHttpRequest can tell how far an upload has come.
 *
 * @param {string} study as YAML
 * @param {{files?: File[], base?: string, preview?: boolean, sent?: (share: number) => void}} options
 *   `base` is an earlier run whose files are used again
 * @returns {Promise<Run>}
 */
export function submit(study, { files = [], base, preview = false, sent }) {
  const form = new FormData();
  form.append("study", new Blob([study]), "study.yaml");
  for (const file of files) {
    form.append("file", file, file.name);
  }
  if (base) {
    form.append("base", base);
  }
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open("POST", `${API}/studies?preview=${preview}`);
    call.upload.onprogress = ({ loaded, total }) => sent?.(loaded / total);
    call.onerror = () => reject(new Error(UNREACHABLE));
    call.onload = () =>
      call.status < 300
        ? resolve(JSON.parse(call.responseText))
        : reject(problem(call.status, call.responseText));
    call.send(form);
  });
}

/**
 * Reports a run until it ends or is no longer wanted. A server that is away is asked again.
 *
 * @param {Run} first
 * @param {() => boolean} wanted
 * @param {(run: Run, trouble?: unknown) => unknown} [changed]
 */
export async function follow(first, wanted, changed) {
  let run = first;
  let known = JSON.stringify(run);
  while (!hasEnded(run)) {
    await new Promise((wake) => setTimeout(wake, Math.min(3000, 500 + 2 * run.species.length)));
    if (!wanted()) {
      break;
    }
    try {
      run = await getRun(run.id);
      if (JSON.stringify(run) !== known) {
        known = JSON.stringify(run);
        changed?.(run);
      }
    } catch (trouble) {
      known = "";
      changed?.(run, trouble);
    }
  }
  return run;
}

/** @type {Promise<Shape[]> | undefined} */
let world;

export function basemap() {
  world ??= unzipped("app/basemap/countries-50m.topojson.gzip")
    .then((topology) => topology.json())
    .then(countries);
  return world;
}

/** @type {(id: string, path: string) => Promise<Response>} */
export const view = (id, path) => unzipped(runUrl(id, `views/${path}`));

/**
 * The results of a species or, without a folder, those of the study as a whole.
 *
 * @param {string} id
 * @param {string} [folder]
 */
export async function fetchResults(id, folder) {
  /** @type {(route: string) => Promise<any>} */
  const get = async (route) => (await request(route)).json();
  /** @type {(route: string, path: string) => string} */
  const at = (route, path) => runUrl(id, [route, folder, path].filter(Boolean).join("/"));
  /** @type {[Digest, Shape[]]} */
  const [digest, shapes] = await Promise.all([get(at("digest", "")), basemap()]);
  return speciesResults(digest, shapes, (path) => unzipped(at("views", path)), {
    link: (path) => at("files", path),
    tile: async (path, z, x, y) =>
      decodeRaster(await (await unzipped(at(`tiles/${z}/${x}/${y}`, path))).arrayBuffer()),
    cell: (path, { x, y }) => get(`${at("cell", path)}?longitude=${x}&latitude=${y}`),
    area: (path, threshold) => get(`${at("area", path)}?threshold=${threshold}`),
    record: async (row) => unpackTable(await (await unzipped(at("records", `${row}`))).json()),
  });
}
