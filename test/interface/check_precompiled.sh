#!/usr/bin/env bash
# Usage: bash check_precompiled.sh COMPILER INCLUDE_FOLDER...
# The warning on a parameter that is not read is no error if the package comes from a precompiled header of GCC.
set -euo pipefail

compile=("$1" -std=c++17 -Wall -Wextra -Werror -Winvalid-pch)
for folder in "${@:2}"; do
  compile+=(-I"$folder")
done
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

echo '#include <CGAL/Blended_charts/internal/parameters/warn_of_unread.h>' >all.h
"${compile[@]}" all.h -o all.h.gch
echo '#error the precompiled header was not used' >all.h
echo 'void call() { CGAL::Blended_charts::internal::warn_of_unread<>(CGAL::Blended_charts::parameters::degree(3)); }' >use.cpp
"${compile[@]}" -include all.h -fsyntax-only use.cpp
