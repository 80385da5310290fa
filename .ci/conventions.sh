#!/usr/bin/env bash
# Usage: bash .ci/conventions.sh
# The rules of doc/architecture.md that no linter knows. Each prints the lines that break it.
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")/.."
status=0

# rule TEXT COMMAND... fails if the command prints anything.
rule() {
  local found
  found=$("${@:2}" || true)
  if [[ -n $found ]]; then
    printf '%s\n%s\n' "$1" "$found" >&2
    status=1
  fi
}

bare_min_and_max() {
  git grep -nE '\b(min|max)\(' -- include | grep -vE '^[^:]+:[0-9]+: *//'
}

# What stands outside the namespace that is named after a file of tests, but for specialisations of Boost's traits.
outside_own_namespace() {
  local file
  for file in $(git ls-files 'test/*_test.cpp'); do
    awk -v name="$(basename "$file" .cpp)" '
      $0 == "namespace " name " {" { is_inside = 1; next }
      $0 == "} // namespace " name { is_inside = 0; next }
      !is_inside && /^[A-Za-z]/ && !/^(template <|struct boost::)/ { print FILENAME ":" FNR ": " $0 }' "$file"
  done
}

rule "Write (std::min)(a, b), since <windows.h> makes macros of min and max:" bare_min_and_max
rule "Name what you use. In a joined build a using-directive also brings in what other files have included:" \
  git grep -nE '^ *using namespace ' -- test benchmark
rule "A file of tests declares everything in the namespace of its own name:" outside_own_namespace
exit $status
