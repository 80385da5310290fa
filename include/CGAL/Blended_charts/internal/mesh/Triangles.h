// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLES_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

using Face = std::array<Index, 3>;

/// The two ends of an edge, the lower first.
using Edge = std::array<Index, 2>;
/// An edge that runs from its first vertex to its second.
using Arc = std::array<Index, 2>;

inline Edge make_edge(Index a, Index b) {
  return a < b ? Edge{a, b} : Edge{b, a};
}

/// The corners after and before corner `c` of a face.
constexpr int next_corner(int c) {
  return c == 2 ? 0 : c + 1;
}
constexpr int previous_corner(int c) {
  return c == 0 ? 2 : c - 1;
}

/// Where a face comes from. A patch or a cap was made up to close a hole. A cap is flat, and has a sharp rim.
enum class Origin : unsigned char { input, patch, cap };

/// The form in which every mesh reaches the numerical code.
struct Triangles {
  std::vector<Vec3> points;
  std::vector<Face> faces;
  std::vector<Edge> sharp_edges = {};
  /// The vertices at which a crease or a border has a corner.
  std::vector<Index> corners = {};
  /// Those of the faces. It is empty if all are the input's.
  std::vector<Origin> origins = {};

  Origin origin(std::size_t face) const { return origins.empty() ? Origin::input : origins[face]; }
  bool has(Origin kind) const { return std::find(origins.begin(), origins.end(), kind) != origins.end(); }

  void add(const Face& face, Origin kind) {
    if (kind != Origin::input || !origins.empty()) {
      origins.resize(faces.size(), Origin::input);
      origins.push_back(kind);
    }
    faces.push_back(face);
  }

  const Vec3& point(std::size_t face, int corner) const { return points[faces[face][corner]]; }

  Vec3 point(std::size_t face, const std::array<double, 3>& barycentric) const {
    const Vec3& origin = point(face, 0);
    return origin + barycentric[1] * (point(face, 1) - origin) + barycentric[2] * (point(face, 2) - origin);
  }

  /// The normal of a face, as long as its area.
  Vec3 area_vector(std::size_t face) const {
    return 0.5 * cross(point(face, 1) - point(face, 0), point(face, 2) - point(face, 0));
  }

  double area(std::size_t face) const { return norm(area_vector(face)); }

  double area() const {
    double sum = 0;
    for (std::size_t f = 0; f < faces.size(); ++f)
      sum += area(f);
    return sum;
  }
};

/// Sorts the sharp edges and the corners of `mesh`, and removes their repeats.
inline void tidy_features(Triangles& mesh) {
  const auto tidy = [](auto& list) {
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
  };
  tidy(mesh.sharp_edges);
  tidy(mesh.corners);
}

/// Appends the triangles between the first corner of a polygon and its other edges.
template <class Corners>
void append_fan(const Corners& polygon, std::vector<Face>& faces) {
  for (std::size_t i = 2; i < polygon.size(); ++i)
    faces.push_back({Index(polygon[0]), Index(polygon[i - 1]), Index(polygon[i])});
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLES_H
