#!/usr/bin/env bash
# Scores the default model on the surveys of the NCEAS benchmark, with and without bias correction.
# usage: benchmarks/accuracy.sh NCEAS_DIR OUT_DIR [REGION...]
# Each region's folder holds presences.csv, background.csv and survey*.csv; see docs/accuracy.md.
set -euo pipefail
if [ $# -lt 2 ]; then
  echo "usage: $0 NCEAS_DIR OUT_DIR [REGION...]" >&2
  exit 2
fi
root=$(cd "$(dirname "$0")/.." && pwd)
data=$(cd "$1" && pwd)
out=$2
shift 2
[ $# -gt 0 ] || set -- AWT CAN SA
mkdir -p "$out"

# The one categorical predictor of these regions.
categories=ontveg

study() {
  local folder=$data/$1 survey
  cat <<END
samples:
  file: "$folder/presences.csv"
  species: species
  group: group
  background: "$folder/background.csv"
  categorical: [$(head -n 1 "$folder/background.csv" | tr -d '\r' | tr , '\n' | { grep -xE "$categories" || true; } | paste -sd, -)]
calibration: {bias_correction: $2}
surveys:
END
  for survey in "$folder"/survey*.csv; do
    echo "  - file: \"$survey\""
  done
}

# Prints the mean AUC and correlation of the rows `final` in some survey.csv files.
mean() {
  local label=$1
  shift
  awk -F, -v label="$label" '$1 == "final" && $2 != "" { n++; auc += $2; r += $3 }
    END { if (n) printf "%-28s %3d species  AUC %.4f  correlation %.4f\n", label, n, auc / n, r / n }' "$@"
}

for correction in true false; do
  all=()
  for region in "$@"; do
    run=$out/$region-$correction
    study "$region" $correction > "$run.yaml"
    "$root/rangecast" run "$run.yaml" --out "$run" > "$run.log"
    mean "$region, bias_correction $correction" "$run"/*/calibration/survey.csv
    all+=("$run"/*/calibration/survey.csv)
  done
  mean "all, bias_correction $correction" "${all[@]}"
done
