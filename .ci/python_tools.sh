# The tools that lint and package the Python module, for .ci/run to source. Debian 12 has neither ruff nor
# scikit-build-core. These also bring a newer Python, NumPy and pybind11 than those with which the tests run.

python_tools=(python=3.12 pip numpy scipy scipy-stubs pybind11 scikit-build-core python-build ruff=0.16 mypy=1.20)

# Sets `python` to an interpreter that has them: BCS_PYTHON_TOOLS, or else one that micromamba makes.
find_python_tools() {
  local prefix=$PWD/build/python-tools output
  python=${BCS_PYTHON_TOOLS:-$prefix/bin/python}
  if [[ -n ${BCS_PYTHON_TOOLS:-} || $(cat "$prefix/wanted" 2>/dev/null) == "${python_tools[*]}" ]]; then
    return
  fi
  if ! command -v micromamba >/dev/null; then
    echo "Install micromamba, or set BCS_PYTHON_TOOLS to a Python that has: ${python_tools[*]:1}" >&2
    return 1
  fi
  rm -rf "$prefix"
  if ! output=$(micromamba create --yes --prefix "$prefix" --channel conda-forge "${python_tools[@]}" 2>&1); then
    echo "$output" >&2
    return 1
  fi
  echo "${python_tools[*]}" >"$prefix/wanted"
}
