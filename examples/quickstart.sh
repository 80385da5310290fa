#!/usr/bin/env bash
# Usage: bash examples/quickstart.sh [FILE [OPTIONS OF bcs fit...]]
# Installs what is missing, builds bcs, and fits FILE (a mesh, a point cloud or a 3D image) or a generated
# shape. Everything that it writes lies below build/.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
source "$root/examples/debian_packages.sh"

if (($# == 0)); then
  name=double-torus
  set -- --shape "$name"
elif [[ $1 == -h || $1 == --help ]]; then
  sed -n '2,4s/^# //p' "${BASH_SOURCE[0]}"
  exit
elif [[ -e $1 ]]; then
  name=$(basename -- "$1")
  name=${name%%.*}
else
  echo "quickstart.sh: $1: no such file" >&2
  exit 1
fi

install_missing "${program_packages[@]}"

echo "Building bcs. The first time, this takes a minute or two."
cmake -S "$root" --preset release --log-level=WARNING >/dev/null
cmake --build "$root/build/release" --target bcs --parallel "$(build_jobs)"

bcs=$root/build/release/bin/bcs
result=$root/build/quickstart/${name:-surface}
mkdir -p "$root/build/quickstart"
"$bcs" fit "$@" -o "$result.bcs"
"$bcs" mesh "$result.bcs" -o "$result.ply"
"$bcs" render "$result.bcs" -o "$result.png"

cat <<END

The surface:      $result.bcs
A fine mesh:      $result.ply
A picture:        $result.png
The program:      $bcs (try --help)
END
