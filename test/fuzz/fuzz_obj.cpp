// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuzzing.h"

#include <CGAL/Blended_charts/internal/readers/parse_obj.h>

static std::vector<std::string> seeds() {
  return {model_files::obj(model_files::octahedron()),
          "g a\\\nv 1,5 2 \\\n3\nvn 0 0 1\nf -1/2/3 1//1 \\\n1\n"};
}

static void try_input(std::string_view bytes) {
  fuzzing::check_parsed(CGAL::Blended_charts::internal::parse_obj({"a.obj", bytes}));
}

static const fuzzing::Fuzzer fuzzer(seeds(), try_input);
