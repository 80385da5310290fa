// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "IO/scanner_files.h"
#include "fuzzing.h"

#include <CGAL/Blended_charts/internal/readers/read_soup.h>

#include <variant>

// Every format, read with its attributes. The content tells which.
static std::vector<std::string> seeds() {
  using model_files::Soup, model_files::octahedron, model_files::replaced;
  const Soup mesh = octahedron();
  const std::string list = "property list uchar short near\nproperty uchar red\nelement face";
  const std::string pcd_header =
      "FIELDS x y z rgb h\nSIZE 1 1 1 4 2\nTYPE U U U F I\nCOUNT 1 1 1 1 2\nPOINTS 1\nDATA ascii\n";
  return {"id,name,x,y,z,R,G,B\n1,#A,1,2,3,4,5,6\n2,\"b\nc\",NA,,3,7,8,9\n,,,,,,,\n,Total,1,2,3,,,\n",
          "\"x\" \"y\" \"z\"\n\"1\" 1.5 2 3 # one\n\"2\" NA 5 6\n",
          ",0,1,2\n0,1.5,2,3\n1,4,5,\n",
          "STCNOFF\n1 1 0\n1 2 3 0 0 1 255 51 0 255 0.25 0.75\n3 0 0 0 1 0 0.2\n",
          "v 0 0 0 1 0.5 0\nv 1 0 0\nvt 0 1\nvn 0 0 1\nf 1/1/1 2//-1 1/1\n",
          pcd_header + "1 2 3 4 5 6\n",
          replaced(model_files::ply_header(mesh, "ascii"), "element face", list) +
              model_files::table(mesh, " ", " 2 -7 8 200") + model_files::counted_polygons(mesh),
          model_files::binary_ply(mesh),
          model_files::binary_off(mesh),
          scanner_files::pcd(mesh.points, "binary"),
          scanner_files::pcd(mesh.points, "binary_compressed"),
          scanner_files::las(mesh.points, 2, 3, 34),
          scanner_files::las(mesh.points, 4, 8, 38)};
}

static void require_entries(const std::vector<CGAL::Blended_charts::Attribute>& attributes,
                            std::size_t count) {
  for (const auto& attribute : attributes) {
    const std::vector<std::size_t>& ends = attribute.list_ends;
    const std::size_t size = std::visit([](const auto& values) { return values.size(); }, attribute.values);
    fuzzing::require(ends.empty() ? size == count : ends.size() == count && ends.back() == size);
  }
}

static void try_input(std::string_view bytes) {
  namespace internal = CGAL::Blended_charts::internal;
  const internal::Soup soup =
      internal::parse_soup({internal::Source{"a.pts", bytes}, internal::Keeping::attributes});
  require_entries(soup.vertex_attributes, soup.points.size());
  require_entries(soup.polygon_attributes, soup.ends.size());
  fuzzing::check_parsed(soup);
}

static const fuzzing::Fuzzer fuzzer(seeds(), try_input);
