// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "mesh_comparison.h"

#include <CGAL/AABB_tree.h>
#include <CGAL/version.h>
#if CGAL_VERSION_MAJOR >= 6
#include <CGAL/AABB_traits_3.h>
#include <CGAL/AABB_triangle_primitive_3.h>
#else
#include <CGAL/AABB_traits.h>
#include <CGAL/AABB_triangle_primitive.h>
#endif

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>
#include <vector>

namespace mesh_comparison {
namespace {

using support::Kernel, support::Point, support::Soup, support::Vector;
using Triangles = std::vector<Kernel::Triangle_3>;
#if CGAL_VERSION_MAJOR >= 6
using Tree = CGAL::AABB_tree<
    CGAL::AABB_traits_3<Kernel, CGAL::AABB_triangle_primitive_3<Kernel, Triangles::const_iterator>>>;
#else
using Tree = CGAL::AABB_tree<
    CGAL::AABB_traits<Kernel, CGAL::AABB_triangle_primitive<Kernel, Triangles::const_iterator>>>;
#endif

Vector area_vector(const Kernel::Triangle_3& t) {
  return CGAL::cross_product(t[1] - t[0], t[2] - t[0]) / 2;
}

/// The faces that have an area, and a tree over them.
struct Shape {
  explicit Shape(const Soup& mesh) {
    for (const auto& [a, b, c] : mesh.triangles)
      if (const Kernel::Triangle_3 t(mesh.points[a], mesh.points[b], mesh.points[c]); t.squared_area() > 0) {
        triangles.push_back(t);
        areas.push_back(std::sqrt(t.squared_area()));
        area += areas.back();
      }
    tree.insert(triangles.cbegin(), triangles.cend());
  }

  Triangles triangles;
  std::vector<double> areas;
  double area = 0;
  Tree tree;
};

/// The mean and the largest distance. The samples are stratified by area.
std::pair<double, double> distances(const Shape& from, const Shape& to) {
  constexpr int samples = 100'000;
  std::mt19937 engine(1);
  const auto uniform = [&] { return std::generate_canonical<double, 32>(engine); };
  double sum = 0, largest = 0, passed = 0;
  std::size_t f = 0;
  for (int i = 0; i < samples; ++i) {
    for (const double at = (i + uniform()) / samples * from.area;
         f + 1 < from.areas.size() && passed + from.areas[f] < at;)
      passed += from.areas[f++];
    const Kernel::Triangle_3& t = from.triangles[f];
    const double reach = std::sqrt(uniform()), share = uniform();
    const Point p = t[0] + reach * ((t[1] - t[0]) + share * (t[2] - t[1]));
    const double distance = std::sqrt(to.tree.squared_distance(p));
    sum += distance;
    largest = std::max(largest, distance);
  }
  return {sum / samples, largest};
}

Topology topology_of(const Soup& mesh) {
  std::vector<std::pair<std::size_t, std::size_t>> sides;
  std::vector<bool> is_used(mesh.points.size(), false);
  for (const auto& t : mesh.triangles)
    for (int c = 0; c < 3; ++c) {
      sides.emplace_back(std::minmax(t[c], t[(c + 1) % 3]));
      is_used[t[c]] = true;
    }
  std::sort(sides.begin(), sides.end());
  Topology topology{long(mesh.triangles.size()) + std::count(is_used.begin(), is_used.end(), true), 0};
  for (std::size_t i = 0; i < sides.size(); ++i)
    if (i == 0 || sides[i] != sides[i - 1]) {
      --topology.euler;
      topology.border_edges += i + 1 == sides.size() || sides[i + 1] != sides[i] ? 1 : 0;
    }
  return topology;
}

} // namespace

Figures compare(const Soup& result, const Soup& reference) {
  const Shape ours(result), theirs(reference);
  const CGAL::Bbox_3 box = theirs.tree.bbox();
  const double diagonal = std::hypot(box.x_span(), box.y_span(), box.z_span());
  const auto [mean_forth, max_forth] = distances(ours, theirs);
  const auto [mean_back, max_back] = distances(theirs, ours);

  double flipped = 0;
  for (std::size_t f = 0; f < ours.triangles.size(); ++f) {
    const Kernel::Triangle_3& t = ours.triangles[f];
    if (area_vector(t) * area_vector(*theirs.tree.closest_point_and_primitive(CGAL::centroid(t)).second) < 0)
      flipped += ours.areas[f];
  }
  return {(mean_forth + mean_back) / 2 / diagonal, std::max(max_forth, max_back) / diagonal,
          100 * flipped / ours.area, topology_of(result), topology_of(reference)};
}

} // namespace mesh_comparison
