#!/usr/bin/env bash
# Usage: [BCS_PRESET=ci|sanitize] [BCS_SHARED_DIR=FOLDER] bash test/run.sh [OPTIONS OF ctest...]
# Installs what is missing, builds the program, the tests and the examples below build/, and runs them.
# Tests on real models run if BCS_SHARED_DIR names the folder that holds data/ and inputs/.
set -euo pipefail

if [[ -n ${BCS_SHARED_DIR:-} ]]; then
  BCS_SHARED_DIR=$(cd "$BCS_SHARED_DIR" && pwd) # each test runs in a folder of its own
fi
cd "$(dirname "${BASH_SOURCE[0]}")/.."
source examples/debian_packages.sh

preset=${BCS_PRESET:-test}
packages=("${program_packages[@]}" "${test_packages[@]}")
if [[ $preset != test ]]; then
  packages+=("${ci_packages[@]}")
fi
install_missing "${packages[@]}"

cmake --preset "$preset"
cmake --build --preset "$preset" --parallel "$(build_jobs)"
# The presets give Torch one thread, since its idle ones spin and starve the test beside it.
ctest --preset "$preset" --parallel "$(build_jobs)" "$@"
