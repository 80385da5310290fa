// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "IO/manifold_fault.h"
#include "fuzzing.h"

#include <CGAL/Blended_charts/internal/repair/repair.h>

// An input is a count, that many points, and polygons. The points lie on a small grid, or next to it, so that
// they often coincide or lie on a line.
static std::vector<std::string> seeds() {
  return {std::string("\4\0\1\4\20\0\0\2\1\0\0\1\3\0\0\3\2\0\1\2\3", 21),
          "\10abcdefghsome polygons of any size"};
}

static void try_input(std::string_view bytes) {
  namespace BC = CGAL::Blended_charts;
  const auto take = [&] {
    const unsigned value = bytes.empty() ? 0 : static_cast<unsigned char>(bytes[0]);
    bytes.remove_prefix(bytes.empty() ? 0 : 1);
    return value;
  };
  model_files::Soup soup;
  soup.points.resize(std::max(1U, take() % 32));
  for (model_files::Vec3& p : soup.points) {
    const unsigned bits = take();
    const double offset = std::array<double, 4>{0, 1e-12, 1e-7, 1e-5}[bits >> 6U];
    p = {(bits & 3U) + offset, (bits >> 2U & 3U) - offset, double(bits >> 4U & 3U)};
  }
  while (!bytes.empty()) {
    const unsigned kind = take();
    for (unsigned size = kind < 200 ? 3 : kind % 12; size > 0; --size)
      soup.corners.push_back(take() % soup.points.size());
    soup.end_polygon();
  }
  try {
    BC::Repair_report report;
    fuzzing::require(manifold_fault(BC::internal::repair(soup, report)).empty());
  } catch (const BC::Invalid_mesh& error) {
    fuzzing::require(std::strstr(error.what(), "no face of the mesh has an area") != nullptr);
  }
}

static const fuzzing::Fuzzer fuzzer(seeds(), try_input);
