// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuzzing.h"

#include <CGAL/Blended_charts/internal/readers/parse_off.h>

static std::vector<std::string> seeds() {
  using model_files::binary_off, model_files::octahedron, model_files::off;
  return {off(octahedron()), binary_off(octahedron()), "STCN4nOFF 3\n1 1 0\n1 2 3 4 0 0 1\n1 0 0.5\n"};
}

static void try_input(std::string_view bytes) {
  using CGAL::Blended_charts::internal::parse_binary_off, CGAL::Blended_charts::internal::parse_off;
  fuzzing::check_parsed(
      (bytes.find("BINARY") != std::string_view::npos ? parse_binary_off : parse_off)({"a.off", bytes}));
}

static const fuzzing::Fuzzer fuzzer(seeds(), try_input);
