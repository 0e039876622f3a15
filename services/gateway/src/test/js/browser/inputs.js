/** A synthetic study: a species that likes the middle of a gradient, which the future warms. */

export const SPECIES = 'Inga <b id="injected">alba</b>';
export const LOCALITY = '</script><img id="injected" src=x onerror=alert(1)>';
export const RECORDS = 41;

const SIDE = 40;

/** @type {(name: string, text: string) => {name: string, mimeType: string, buffer: Buffer}} */
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

/** @param {(column: number, row: number) => number} value */
function grid(value) {
  const rows = Array.from({ length: SIDE }, (_, row) =>
    Array.from({ length: SIDE }, (_, column) => value(column, row).toFixed(2)).join(" "),
  );
  const header = `ncols ${SIDE}\nnrows ${SIDE}\nxllcorner -60\nyllcorner -15\ncellsize 0.25`;
  return `${header}\n${rows.join("\n")}\n`;
}

/** The first record lies at 0°, 0°, and is the one that cleaning removes. */
function records() {
  /** @param {string} text */
  const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
  const places = Array.from({ length: RECORDS - 1 }, (_, i) => [
    -57.137 + (i % 8) * 0.53,
    -11.371 + Math.floor(i / 8) * 0.57,
  ]);
  const rows = [[0, 0], ...places].map(([x, y]) =>
    [quoted(SPECIES), x.toFixed(3), y.toFixed(3), quoted(LOCALITY)].join(","),
  );
  return `species,longitude,latitude,locality\n${rows.join("\n")}\n`;
}

export function inputFiles() {
  /** @type {(when: string, warming: number) => ReturnType<typeof file>[]} */
  const layers = (when, warming) => [
    file(
      `CHELSA_bio1_${when}_V.2.1.asc`,
      grid((column, row) => 26 + warming - row / 4 + column / 50),
    ),
    file(
      `CHELSA_bio12_${when}_V.2.1.asc`,
      grid((column, row) => 900 + 30 * column + 2 * row),
    ),
  ];
  return [
    file("inga.csv", records()),
    ...layers("1981-2010", 0),
    ...layers("2041-2070_gfdl-esm4_ssp585", 2),
  ];
}
