#!/usr/bin/env bash
# Usage: bash test/package/check.sh BUILD_DIR
# Checks what users get from a finished build: the installed package, FetchContent, add_subdirectory, the .deb
# and the source archive. FetchContent sees the last commit, not the working tree.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
source "$root/examples/debian_packages.sh"
build=$(cd "$1" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
  echo "check.sh: $*" >&2
  exit 1
}

# Configures the outside project in the folder $1, with what only bcs and the tests need out of its reach.
configure() {
  cmake -S "$root/test/package/outside" -B "$scratch/$1" -G Ninja --log-level=ERROR --no-warn-unused-cli \
    -DCMAKE_DISABLE_FIND_PACKAGE_{CLI11,nlohmann_json,GTest,benchmark,Doxygen,Torch}=ON "${@:2}"
}

# A project that links the headers alone needs no component, and builds nothing of ours.
plan_header_only() {
  configure "$@" -DBlended_charts_{3MF,DICOM,Formula,GLB,Image,PNG}_LIBRARY=OFF
  [[ $(ninja -C "$scratch/$1" -t commands all | grep -c -e ' -c ') == 1 ]] || fail "$1: more than the user's file is compiled"
}

# One that links Blended_charts::compiled builds the library's units, and links them.
plan_compiled() {
  configure "$@" -DCOMPILED=ON
  local commands
  commands=$(ninja -C "$scratch/$1" -t commands all)
  grep -q 'CGAL_BLENDED_CHARTS_COMPILED.* -c .*/fit_sphere.cpp' <<<"$commands" || fail "$1: the headers are not told"
  grep -q 'CGAL_BLENDED_CHARTS_COMPILED.* -c .*/search.cpp' <<<"$commands" || fail "$1: the library is not built"
  grep -q -e '-o fit_sphere .*libblended_charts_compiled.a' <<<"$commands" || fail "$1: the library is not linked"
}

build_and_run() {
  cmake --build "$scratch/$1" --parallel "$(build_jobs)"
  "$scratch/$1/fit_sphere"
}

echo "-- find_package, after the installation has been moved"
cmake --install "$build" --prefix "$scratch/first" >/dev/null
mv "$scratch/first" "$scratch/prefix"
"$scratch/prefix/bin/bcs" --version
if [[ -n $(find "$scratch/prefix" -name '*bcs_torch*') ]]; then
  message=$("$scratch/prefix/bin/bcs" fit "$scratch/missing.pt" -o "$scratch/out.bcs" 2>&1 || true)
  [[ $message == *"cannot open the file"* ]] || fail "the installed program does not find its module: $message"
fi
if grep -rF -e "$root" -e "$scratch" "$scratch/prefix/share/cmake"; then
  fail "the package configuration holds an absolute path"
fi
plan_header_only installed -DCMAKE_PREFIX_PATH="$scratch/prefix"
grep -q CGAL_LINKED_WITH_TBB "$scratch/installed/build.ninja" || fail "the installed package did not find TBB"

echo "-- the same with the compiled library"
plan_compiled installed
build_and_run installed

echo "-- components"
configure components -DCMAKE_PREFIX_PATH="$scratch/prefix" -DCOMPONENTS="compiled;3MF;DICOM;Formula;GLB;Image;PNG"
if configure missing -DCMAKE_PREFIX_PATH="$scratch/prefix" -DCOMPONENTS=Torch &>"$scratch/log"; then
  fail "a missing component went unnoticed"
fi
grep -q libtorch "$scratch/log" || fail "the message for a missing component does not name its library"

echo "-- FetchContent, with Clang, as C++20 and without TBB"
git init --quiet --bare "$scratch/repository"
git -C "$scratch/repository" fetch --quiet --update-shallow "$root" HEAD:refs/heads/main
plan_header_only fetched -DREPOSITORY="file://$scratch/repository" -DTAG=main -DCMAKE_CXX_COMPILER=clang++ \
  -DCMAKE_CXX_STANDARD=20 -DBLENDED_CHARTS_WITH_TBB=OFF -DCMAKE_CXX_FLAGS="-Wall -Wextra -Werror"
build_and_run fetched
plan_compiled fetched

echo "-- add_subdirectory"
plan_header_only added -DCHECKOUT="$root"
plan_compiled added

echo "-- CPack"
cpack --config "$build/CPackConfig.cmake" -B "$scratch/packages" >/dev/null
dpkg-deb --extract "$scratch"/packages/blended-charts_*.deb "$scratch/deb"
"$scratch/deb/usr/bin/bcs" --version
diff -r "$root/include" "$scratch/deb/usr/include"
configure from_deb -DCMAKE_PREFIX_PATH="$scratch/deb/usr"

cpack --config "$build/CPackSourceConfig.cmake" -B "$scratch/packages" >/dev/null
mkdir "$scratch/source"
tar -xzf "$scratch"/packages/blended-charts-*.tar.gz -C "$scratch/source" --strip-components=1
[[ ! -e $scratch/source/build && ! -e $scratch/source/.git ]] || fail "the source archive holds more than sources"
git -C "$root" ls-files -z | (cd "$scratch/source" && xargs -0 ls >/dev/null)
cmake -S "$scratch/source" -B "$scratch/from_source" -G Ninja --log-level=ERROR
echo "The packages are in order."
