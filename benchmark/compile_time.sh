#!/usr/bin/env bash
# Usage: bash benchmark/compile_time.sh PEER.cpp [COMPILER FLAGS...]
# The processor time to compile our smallest example, as a ratio to that of PEER.cpp with the same flags.
# The peer is examples/Surface_mesh_simplification/edge_collapse_surface_mesh.cpp of CGAL's sources.
# Then the time to compile examples/approximate.cpp for the compiled library, as a ratio to that on the headers alone.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
peer=${1:?give the path of edge_collapse_surface_mesh.cpp}
shift
(($# > 0)) || set -- -O2 -DNDEBUG
flags=("$@")

seconds() {
  local TIMEFORMAT=%U
  { time "${CXX:-g++}" -std=c++17 -I"$root/include" -isystem /usr/include/eigen3 -DCGAL_EIGEN3_ENABLED \
    -DCGAL_LINKED_WITH_TBB "${flags[@]}" -c -o /dev/null "$@" 2>&3; } 3>&2 2>&1
}

ours() { seconds "$root/examples/fit_sphere.cpp"; }
peer() { seconds "$peer"; }
compiled() { seconds -DCGAL_BLENDED_CHARTS_COMPILED "$root/examples/approximate.cpp"; }
header_only() { seconds "$root/examples/approximate.cpp"; }

# The best of three, in turns, since other load on the machine slows the compiler.
compare() {
  for _ in 1 2 3; do
    first=$("$1")
    second=$("$2")
    echo "$first $second"
  done | awk -v first="$1" -v second="$2" '
    NR == 1 || $1 < a { a = $1 } NR == 1 || $2 < b { b = $2 }
    END { printf "%s %.1f s, %s %.1f s, ratio %.2f\n", first, a, second, b, a / b }'
}

compare ours peer
compare compiled header_only
