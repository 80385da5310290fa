#!/usr/bin/env bash
# Usage: bash test/package/portability.sh
# Compiles the library for Windows, and builds a user's project with the oldest CMake that the manual names.
# Debian has only one CMake, so the old one comes from micromamba, unless BCS_OLDEST_CMAKE names it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

echo "-- MinGW, after <windows.h>"
mkdir "$scratch/include" # without the headers of this system's C library
ln -s /usr/include/{CGAL,boost,eigen3/Eigen} "$scratch/include"
{
  echo '#include <windows.h>'
  printf '#include <CGAL/Blended_charts%s.h>\n' '' /targets/{Image_function,Point_set_distance} /IO/write_STEP
  echo "#include \"$root/examples/approximate.cpp\""
} >"$scratch/windows.cpp"
x86_64-w64-mingw32-g++-posix -std=c++17 -fsyntax-only -Wall -Wextra -Werror -I"$root/include" \
  -isystem "$scratch/include" -DCGAL_DISABLE_GMP -DCGAL_EIGEN3_ENABLED "$scratch/windows.cpp"

oldest=$(sed -n 's/^cmake_minimum_required(VERSION \(.*\))$/\1/p' "$root/CMakeLists.txt")
grep -qF "CMake $oldest" "$root/doc/installation.md"
echo "-- CMake $oldest"
cmake=${BCS_OLDEST_CMAKE:-$root/build/cmake-$oldest/bin/cmake}
if [[ ! -x $cmake ]]; then
  if ! command -v micromamba >/dev/null; then
    echo "Skipped: install micromamba, or set BCS_OLDEST_CMAKE to a CMake $oldest."
    exit
  fi
  micromamba create --quiet --yes --prefix "$root/build/cmake-$oldest" --channel conda-forge "cmake=$oldest"
fi
[[ $("$cmake" --version) == "cmake version $oldest."* ]]
"$cmake" -S "$root" -B "$scratch/library" -G Ninja --log-level=ERROR -DBLENDED_CHARTS_BUILD_PROGRAM=OFF
"$cmake" --install "$scratch/library" --prefix "$scratch/prefix" >/dev/null
"$cmake" -S "$root/test/package/outside" -B "$scratch/user" -G Ninja --log-level=ERROR \
  -DCMAKE_PREFIX_PATH="$scratch/prefix" -DCOMPONENTS="3MF;DICOM;Formula;GLB;Image;PNG"
"$cmake" --build "$scratch/user"
"$scratch/user/fit_sphere"
