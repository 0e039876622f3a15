import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { countries } from "../../../main/resources/META-INF/resources/app/maps/basemap.js";
import { around } from "../../../main/resources/META-INF/resources/app/maps/bounds.js";
import { roundSteps } from "../../../main/resources/META-INF/resources/app/page/format.js";
import { areaAbove } from "../../../main/resources/META-INF/resources/app/results/threshold.js";

test("records on both sides of 180° get one small box", () => {
  const { west, east } = around([
    { x: 178, y: -17 },
    { x: -178, y: -18 },
  ]);
  assert.deepEqual([Math.round(west), Math.round(east)], [178, 182]);
});

test("no country of the base map is drawn across the whole world", () => {
  const file = new URL(
    "../../../main/resources/META-INF/resources/app/basemap/countries-50m.topojson.gzip",
    import.meta.url,
  );
  const shapes = countries(JSON.parse(gunzipSync(readFileSync(file)).toString()));
  const wide = shapes.filter(({ bounds }) => bounds.east - bounds.west > 200);
  assert.deepEqual(
    wide.map(({ bounds }) => bounds.south),
    [-90],
  );
});

test("the northern half of a world map has half the Earth's area", () => {
  const world = {
    west: -180,
    south: -90,
    east: 180,
    north: 90,
    width: 1,
    height: 2,
    reduced: false,
  };
  const raster = { ...world, min: 0, max: 1, step: 1, levels: Uint16Array.of(2, 1) };
  assert.equal(Math.round(areaAbove(raster, 0.5) / 1e5), 2550);
});

test("an axis gets round numbers", () => {
  assert.deepEqual(roundSteps(0.08, 0.93, 4), [0.2, 0.4, 0.6, 0.8]);
});
