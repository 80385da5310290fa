// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuzzing.h"

#include <CGAL/Blended_charts/internal/readers/read_soup.h>

// Tables are what is left when no other format is told, so this also covers the telling and the encodings.
static std::vector<std::string> seeds() {
  using model_files::Byte_order, model_files::Soup, model_files::octahedron, model_files::table,
      model_files::widened;
  const Soup cloud = octahedron();
  return {table(cloud, " ", " 0 0 -1"), "6\n" + table(cloud, "\t", "\t-9\t1\t2\t3"),
          "Scan\nid,\"X (mm)\",y,z,nx,ny,nz\n1,2,3,4,0,0,1\nTotal,2,3,4,0,0,1\n",
          "\xef\xbb\xbfx;y;z\n1.234,5;\342\210\2222;1\302\240000\n",
          widened<std::uint16_t>(table(cloud), Byte_order::big, true)};
}

static void try_input(std::string_view bytes) {
  using CGAL::Blended_charts::internal::parse_soup;
  fuzzing::check(parse_soup({"a.pwn", bytes}));
  parse_soup({"a.csv", bytes, 1000});
}

static const fuzzing::Fuzzer fuzzer(seeds(), try_input);
