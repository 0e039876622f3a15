/** The 19 bioclimatic variables, as WorldClim and CHELSA number them. */
const BIOCLIM = [
  "Annual mean temperature",
  "Mean daily range of temperature",
  "Isothermality",
  "Seasonality of temperature",
  "Highest temperature of the warmest month",
  "Lowest temperature of the coldest month",
  "Annual range of temperature",
  "Mean temperature of the wettest quarter",
  "Mean temperature of the driest quarter",
  "Mean temperature of the warmest quarter",
  "Mean temperature of the coldest quarter",
  "Annual precipitation",
  "Precipitation of the wettest month",
  "Precipitation of the driest month",
  "Seasonality of precipitation",
  "Precipitation of the wettest quarter",
  "Precipitation of the driest quarter",
  "Precipitation of the warmest quarter",
  "Precipitation of the coldest quarter",
];

/**
 * What a variable's name stands for, if it is a known one.
 *
 * @param {string} variable
 * @returns {string | undefined}
 */
export function meaningOf(variable) {
  return BIOCLIM[Number(/^bio_?(\d+)$/i.exec(variable)?.[1]) - 1];
}

/**
 * A file does not say its unit, and even a known variable comes in several, so none is guessed.
 *
 * @param {string} variable
 */
export function axisName(variable) {
  return `${variable} (units of the input)`;
}
