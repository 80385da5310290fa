#!/usr/bin/env bash
# Usage: bash benchmark/compile_time.sh PEER.cpp [COMPILER FLAGS...]
# The processor time to compile our smallest example, as a ratio to that of PEER.cpp with the same flags.
# The peer is examples/Surface_mesh_simplification/edge_collapse_surface_mesh.cpp of CGAL's sources.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
peer=${1:?give the path of edge_collapse_surface_mesh.cpp}
shift
(($# > 0)) || set -- -O2 -DNDEBUG

seconds() {
  local TIMEFORMAT=%U
  { time "${CXX:-g++}" -std=c++17 -I"$root/include" -isystem /usr/include/eigen3 -DCGAL_EIGEN3_ENABLED \
    -DCGAL_LINKED_WITH_TBB -c -o /dev/null "$@" 2>&3; } 3>&2 2>&1
}

# The best of three, in turns, since other load on the machine slows the compiler.
for _ in 1 2 3; do
  ours=$(seconds "$@" "$root/examples/fit_sphere.cpp")
  theirs=$(seconds "$@" "$peer")
  echo "$ours $theirs"
done | awk 'NR == 1 || $1 < a { a = $1 } NR == 1 || $2 < b { b = $2 }
            END { printf "ours %.1f s, peer %.1f s, ratio %.2f\n", a, b, a / b }'
