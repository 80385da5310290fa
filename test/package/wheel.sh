#!/usr/bin/env bash
# Usage: bash test/package/wheel.sh PYTHON
# Makes an sdist, a wheel from that, and installs and uses the wheel outside the checkout. PYTHON has the tools of
# .ci/python_tools.sh.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
python=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset PYTHONPATH

fail() {
  cat log >&2
  echo "wheel.sh: $*" >&2
  exit 1
}

make_wheel() {
  "$python" -m pip wheel ./source --no-build-isolation --no-index --no-deps --wheel-dir dist "$@" &>log
}

echo "-- the sdist"
"$python" -m build --sdist --no-isolation --outdir dist "$root" &>log || fail "no sdist was made"
mkdir source
tar -xzf dist/*.tar.gz -C source --strip-components=1

echo "-- a library that is missing"
for missing in CGAL:libcgal-dev Eigen3:libeigen3-dev; do
  if make_wheel -C "cmake.define.CMAKE_DISABLE_FIND_PACKAGE_${missing%:*}=ON"; then
    fail "a wheel was made without ${missing%:*}"
  fi
  grep -q "apt-get install ${missing#*:}" log || fail "the build does not say what to install"
done

echo "-- the wheel"
# With the compiler, the flags and the relative paths of the tests, the numerics come from the compiler cache.
CXX=${CXX:-c++} make_wheel -C build-dir=build/wheel -C cmake.define.BLENDED_CHARTS_STRICT=ON ||
  fail "no wheel was made"
rm -r source
"$python" -m venv --system-site-packages --without-pip venv
venv/bin/python -m pip install --no-index dist/*.whl &>log || fail "the wheel cannot be installed"

cp "$root"/examples/python/*.py .
venv/bin/python -W ignore first_steps.py
venv/bin/python -W ignore own_problem.py
grep -q MANIFOLD_SOLID_BREP ball.step || fail "the example wrote no solid"

echo "-- its types"
echo 'import blended_charts as bc; bc.fit_shape("torus", degree="high")' >mistake.py
"$python" -m mypy --python-executable venv/bin/python mistake.py &>log || true
grep -q 'Argument "degree" .* has incompatible type' log || fail "a type checker does not see the package's types"
echo "The wheel is in order."
