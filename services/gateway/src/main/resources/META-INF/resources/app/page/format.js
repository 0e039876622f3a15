const DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });
const EXACT = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });

/**
 * A number for reading: three significant digits, or all the whole ones; a dash for none.
 *
 * @param {unknown} value
 */
export function number(value) {
  if (typeof value !== "number" || Number.isNaN(value)) {
    return "–";
  }
  const size = Math.abs(value);
  if (size > 0 && size < 1e-4) {
    return value.toExponential(1);
  }
  return size >= 1000 ? WHOLE.format(value) : DIGITS.format(value + 0);
}

/**
 * A number on an axis, where room is short but neighbours must differ.
 *
 * @param {number} value
 */
export function tick(value) {
  const size = Math.abs(value);
  if (size > 0 && size < 1e-4) {
    return value.toExponential(1);
  }
  return size >= 10_000 ? COMPACT.format(value) : EXACT.format(value + 0);
}

/**
 * @param {number} amount
 * @param {string} noun
 * @param {string} [plural]
 */
export function count(amount, noun, plural = `${noun}s`) {
  return `${WHOLE.format(amount)} ${amount === 1 ? noun : plural}`;
}

/** @param {number} share from 0 to 1 */
export function percent(share) {
  return Number.isFinite(share) ? `${number(Math.round(share * 1000) / 10)}%` : "–";
}

/** @param {number} bytes */
export function fileSize(bytes) {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${number(bytes / 1000 ** power)} ${["B", "kB", "MB", "GB"][power]}`;
}

/** @type {Record<string, string>} */
const SPELLINGS = {
  aicc: "AICc",
  auc: "AUC",
  ccr: "CCR",
  crps: "CRPS",
  crs: "CRS",
  fpb: "FPB",
  gam: "GAM",
  gcm: "climate model",
  gcms: "climate models",
  glm: "GLM",
  imae: "IMAE",
  jaccard: "Jaccard",
  kfold: "k-fold",
  km: "(km)",
  km2: "(km²)",
  lpt: "LPT",
  mcc: "MCC",
  mess: "MESS",
  mop: "MOP",
  mtp: "MTP",
  nmi: "NMI",
  npp: "NPP",
  opr: "OPR",
  orss: "ORSS",
  pai: "PAI",
  pca: "PCA",
  ppi: "PPI",
  sedi: "SEDI",
  sorensen: "Sørensen",
  ssp: "SSP",
  sss: "SSS",
  upr: "UPR",
  roc: "ROC",
  sd: "SD",
  svm: "SVM",
  tnr: "TNR",
  tpr: "TPR",
  tss: "TSS",
  vif: "VIF",
};

/**
 * A key such as `delta_aicc` as a heading.
 *
 * @param {string} key
 */
export function heading(key) {
  const words = key
    .split(/[_-]/)
    .map((word) => (Object.hasOwn(SPELLINGS, word) ? SPELLINGS[word] : word))
    .join(" ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * A scenario's or a group's name for reading: `2041-2060_ssp126_MIROC6` becomes
 * `2041–2060 · SSP1-2.6 · MIROC6`.
 *
 * @param {string} name
 */
export function scenarioLabel(name) {
  if (name === "present") {
    return "Present";
  }
  return name
    .split("_")
    .map((part) =>
      part.replace(/^(\d{4})-(\d{4})$/, "$1–$2").replace(/^ssp(\d)(\d)(\d)$/, "SSP$1-$2.$3"),
    )
    .join(" · ");
}

/**
 * Round numbers between two ends, about as many as asked for.
 *
 * @param {number} from
 * @param {number} to
 * @param {number} wanted
 */
export function roundSteps(from, to, wanted) {
  if (!(to > from)) {
    return [from];
  }
  const rough = (to - from) / wanted;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((multiple) => multiple * unit * 1.25 >= rough) ?? 10);
  const steps = [];
  for (let i = Math.ceil(from / step - 1e-9); i * step <= to + step * 1e-9; i++) {
    steps.push(Number((i * step).toPrecision(12)));
  }
  return steps;
}

/**
 * @param {number} value
 * @param {string} negative
 * @param {string} positive
 */
export function degrees(value, negative, positive) {
  const side = value % 180 === 0 ? "" : value < 0 ? negative : positive;
  return `${tick(Math.abs(value))}°${side}`;
}

/**
 * @param {{x: number, y: number}} place
 * @param {number} decimals
 */
export function placeLabel({ x, y }, decimals) {
  const [east, north] = [x, y].map((value) => Number(value.toFixed(decimals)));
  return `${degrees(north, "S", "N")}, ${degrees(east, "W", "E")}`;
}
