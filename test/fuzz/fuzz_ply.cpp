// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuzzing.h"

#include <CGAL/Blended_charts/internal/readers/parse_ply.h>

static std::vector<std::string> seeds() {
  using model_files::Byte_order, model_files::Soup, model_files::binary_ply, model_files::octahedron,
      model_files::ply, model_files::replaced;
  const Soup mesh = octahedron();
  return {ply(mesh), binary_ply(mesh), binary_ply(mesh, Byte_order::big),
          replaced(ply(mesh), "face", "tristrips"),
          replaced(binary_ply(mesh), "uchar ushort vertex_indices", "int double other")};
}

static void try_input(std::string_view bytes) {
  fuzzing::check_parsed(CGAL::Blended_charts::internal::parse_ply({"a.ply", bytes}));
}

static const fuzzing::Fuzzer fuzzer(seeds(), try_input);
