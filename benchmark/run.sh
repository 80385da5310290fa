#!/usr/bin/env bash
# Usage: [BCS_SHARED_DIR=FOLDER] [BCS_PARTS=FOLDER_OF_STEP_FILES] bash benchmark/run.sh [MESH]
# Builds the benchmarks and prints the figures of doc/performance.md: for MESH, or else for the models in
# FOLDER/data, or else for a generated shape. The machine should be idle.
set -euo pipefail

if (($# > 0)); then
  BCS_MODEL=$(realpath "$1")
  export BCS_MODEL
fi
if [[ -n ${BCS_SHARED_DIR:-} ]]; then
  BCS_SHARED_DIR=$(realpath "$BCS_SHARED_DIR")
fi
if [[ -n ${BCS_PARTS:-} ]]; then
  BCS_PARTS=$(realpath "$BCS_PARTS")
fi
cd "$(dirname "${BASH_SOURCE[0]}")/.."
source examples/debian_packages.sh
install_missing "${program_packages[@]}" "${benchmark_packages[@]}"

names=(fit evaluation closest_point curvature tolerance remeshing)
cmake --preset benchmark >/dev/null
cmake --build --preset benchmark --parallel "$(build_jobs)" \
  --target "${names[@]/#/benchmark_}" benchmark_python_peer bcs bcs_python
for name in "${names[@]}"; do
  echo "== $name"
  "build/benchmark/bin/benchmark_$name" --benchmark_counters_tabular=true
done
echo "== Python"
python=$(sed -n 's/^_Python_EXECUTABLE:INTERNAL=//p' build/benchmark/CMakeCache.txt)
PYTHONPATH=build/benchmark/python "$python" benchmark/python.py build/benchmark/bin
echo "== round trip"
if [[ -z ${BCS_PARTS:-} && -d ${BCS_SHARED_DIR:-}/wild/cad ]]; then
  export BCS_PARTS=$BCS_SHARED_DIR/wild/cad
fi
BCS_UNIT=$(build/benchmark/bin/benchmark_fit --benchmark_filter=decimation --benchmark_format=json |
  sed -n 's/.*"peer_s": *\([^,]*\),*/\1/p') BCS=build/benchmark/bin/bcs occt-draw -b -f benchmark/roundtrip.tcl
if [[ -n ${BCS_MODEL:-} || -d ${BCS_SHARED_DIR:-}/wild/meshes ]]; then
  echo "== soundness"
  python3 benchmark/soundness.py build/benchmark/bin/bcs "${BCS_MODEL:-$BCS_SHARED_DIR/wild/meshes}"
fi
