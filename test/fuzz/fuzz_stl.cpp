// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuzzing.h"

#include <CGAL/Blended_charts/internal/readers/parse_stl.h>

static std::vector<std::string> seeds() {
  return {model_files::stl(model_files::octahedron()), model_files::binary_stl(model_files::octahedron())};
}

static void try_input(std::string_view bytes) {
  using CGAL::Blended_charts::internal::parse_binary_stl, CGAL::Blended_charts::internal::parse_stl;
  fuzzing::check(
      (bytes.find('\0') != std::string_view::npos ? parse_binary_stl : parse_stl)({"a.stl", bytes}));
}

static const fuzzing::Fuzzer fuzzer(seeds(), try_input);
