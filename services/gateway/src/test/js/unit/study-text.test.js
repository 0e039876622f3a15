import assert from "node:assert/strict";
import { test } from "node:test";
import {
  guessRole,
  mentions,
  roleOf,
  withDecisions,
  withRole,
} from "../../../main/resources/META-INF/resources/app/studio/study-text.js";

test("a file's name suggests its use", () => {
  const names = [
    "CHELSA_bio1_1981-2010_V.2.1.tif",
    "wc2.1_10m_bioc_MIROC6_ssp126_2041-2060.tif",
    "CHELSA_LGM_CCSM4.TIF",
    "0012345.zip",
    "points.dbf",
  ];
  assert.deepEqual(names.map(guessRole), ["present", "scenario", "scenario", "records", "other"]);
});

test("a file has one use at a time, and other settings stay", () => {
  const study = {
    seed: 3,
    occurrences: { file: "../data/a.csv" },
    layers: { present: "b.tif", static: "soil" },
  };
  const moved = withRole(study, "a.csv", "survey");
  assert.deepEqual(moved, {
    seed: 3,
    layers: { present: ["b.tif"], static: "soil" },
    surveys: [{ file: "a.csv" }],
  });
  assert.equal(roleOf(moved, "a.csv"), "survey");
  assert.deepEqual(withRole(withRole({}, "c.tif", "scenario"), "c.tif", "other"), {});
});

test("a new decision on a record replaces an earlier one", () => {
  const study = { cleaning: { tests: ["zero"], force: { keep_rows: [1, 2], remove: ["id7"] } } };
  const decisions = new Map([
    [2, false],
    [5, true],
  ]);
  assert.deepEqual(withDecisions(study, decisions).cleaning, {
    tests: ["zero"],
    force: { keep_rows: [1, 5], remove: ["id7"], remove_rows: [2] },
  });
});

test("a study asks for a file by its whole name or by a pattern", () => {
  const study = {
    seed: 1,
    occurrences: [{ file: "data/a (1).csv" }],
    layers: { present: "bio_{layer}.tif" },
  };
  const names = ["a (1).csv", "(1).csv", "bio_12.tif", "bio_12.tiff"];
  assert.deepEqual(
    names.map((name) => mentions(study, name)),
    [true, false, true, false],
  );
});

test("layers that are asked for by name stay until a file takes their place", () => {
  const study = { layers: { present: { worldclim: "10m" } } };
  assert.deepEqual(withRole(study, "a.csv", "records").layers, study.layers);
  assert.deepEqual(withRole(study, "b.tif", "present").layers, { present: ["b.tif"] });
});
