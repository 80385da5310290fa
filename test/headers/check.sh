#!/usr/bin/env bash
# Usage: bash test/headers/check.sh
# Each public header compiles alone without the definitions of the entry points, and so does each file of those. So
# each also does with them.
#
# Most of that time would go into CGAL and the standard library. So a header gets some of those precompiled, but only
# ones that it includes anyway. It is itself precompiled, since Clang then parses it and instantiates next to nothing.
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")/../../include"
source ../examples/debian_packages.sh
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# precompile SOURCE OUTPUT [FLAGS...]
precompile() {
  clang++ -std=c++17 -Wall -Wextra -Werror -I. -isystem /usr/include/eigen3 -isystem /usr/include/stb \
    -isystem /usr/include/gdcm-3.* -DCGAL_EIGEN3_ENABLED -DCGAL_BLENDED_CHARTS_COMPILED \
    -fno-pch-instantiate-templates "${@:3}" -x c++-header "$1" -o "$2"
}

# The lines by which a header includes other libraries, itself or through the package's headers.
foreign_includes() {
  awk 'function walk(file, line, words) {
         if (seen[file]++) return
         while ((getline line < file) > 0)
           if (line ~ /^#include <CGAL\/Blended_charts/ && split(line, words, /[<>]/)) {
             if (words[2] !~ /_impl\.h$/) walk(words[2])
           } else if (line ~ /^#include </) print line
       }
       BEGIN { walk(ARGV[1]) }' "$1" | sort -u
}

check() {
  local unit=$scratch/${1//\//_} prefix flags=()
  foreign_includes "$1" >"$unit"
  for prefix in "$scratch"/prefix_?.h; do
    [[ -n $(comm -23 "$prefix" "$unit") ]] || flags=(-include-pch "$prefix.pch")
  done
  echo "#include <$1>" >"$unit"
  precompile "$unit" /dev/null "${flags[@]}"
}

# By rising size, since the last one that fits is taken.
number=0
for header in internal/mesh/Triangles.h internal/surface/Surface_core.h parameters.h internal/mesh/Mesh_traits.h \
  Blended_chart_surface.h; do
  prefix=$scratch/prefix_$((number++)).h
  foreign_includes "CGAL/Blended_charts/$header" >"$prefix"
  precompile "$prefix" "$prefix.pch"
done

export scratch
export -f precompile foreign_includes check
find CGAL -name '*_impl.h' -o -name '*.h' -not -path '*/internal/*' >"$scratch/headers"
xargs -P "$(build_jobs)" -n 1 bash -c 'check "$1"' check <"$scratch/headers"
echo "$(wc -l <"$scratch/headers") headers compile alone."
