// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_MESHES_H
#define BLENDED_CHARTS_TEST_SUPPORT_MESHES_H

#include <CGAL/Blended_charts/Indexed_triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <numeric>
#include <tuple>
#include <vector>

namespace support {

namespace BC = CGAL::Blended_charts;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;
using Vector = Kernel::Vector_3;
using Soup = BC::Indexed_triangles<Point>;
using BC::internal::pi;

/// Adds the image of an `n` by `m` grid on the unit square. Points that coincide are welded.
template <class Map>
void add_grid(Soup& mesh, int n, int m, const Map& map) {
  const auto key = [](const Point& p) {
    return std::array<long long, 3>{std::llround(p.x() * 1e9), std::llround(p.y() * 1e9),
                                    std::llround(p.z() * 1e9)};
  };
  std::map<std::array<long long, 3>, std::size_t> known;
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    known[key(mesh.points[v])] = v;
  const auto vertex = [&](int i, int j) {
    const Point p = map(double(i) / n, double(j) / m);
    const auto [entry, is_new] = known.emplace(key(p), mesh.points.size());
    if (is_new)
      mesh.points.push_back(p);
    return entry->second;
  };
  const auto add = [&](std::size_t a, std::size_t b, std::size_t c) {
    if (a != b && b != c && c != a)
      mesh.triangles.push_back({a, b, c});
  };
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < m; ++j) {
      const std::array<std::size_t, 4> q{vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1),
                                         vertex(i, j + 1)};
      add(q[0], q[1], q[2]);
      add(q[0], q[2], q[3]);
    }
  }
}

template <class Map>
Soup grid(int n, int m, const Map& map) {
  Soup mesh;
  add_grid(mesh, n, m, map);
  return mesh;
}

inline Vector on_sphere(double u, double v) {
  return {std::sin(pi * v) * std::cos(2 * pi * u), -std::sin(pi * v) * std::sin(2 * pi * u),
          std::cos(pi * v)};
}

inline void add_sphere(Soup& mesh, const Point& centre, double radius, int n) {
  add_grid(mesh, 2 * n, n, [&](double u, double v) { return centre + radius * on_sphere(u, v); });
}

/// A unit sphere with one narrow bump, at (1, 0, 0).
inline Soup bumpy_sphere(int n) {
  return grid(2 * n, n, [](double u, double v) {
    const Vector d = on_sphere(u, v);
    return CGAL::ORIGIN + (1 + 0.15 * std::exp(-(d - Vector(1, 0, 0)).squared_length() / 0.02)) * d;
  });
}

/// About z, with radii 1 and 0.4.
inline Soup torus(int n) {
  return grid(2 * n, n, [](double u, double v) {
    const double r = 1 + 0.4 * std::cos(2 * pi * v);
    return Point(r * std::cos(2 * pi * u), r * std::sin(2 * pi * u), 0.4 * std::sin(2 * pi * v));
  });
}

inline Soup mobius(int n) {
  return grid(8 * n, n, [](double u, double v) {
    const double w = (v - 0.5) / 2, r = 1 + w * std::cos(pi * u);
    return Point(r * std::cos(2 * pi * u), r * std::sin(2 * pi * u), w * std::sin(pi * u));
  });
}

/// The unit cube.
inline Soup cube(int n) {
  Soup mesh;
  for (int axis = 0; axis < 3; ++axis)
    for (const double side : {0.0, 1.0})
      add_grid(mesh, n, n, [&](double u, double v) {
        std::array<double, 3> p{side, side > 0 ? u : v, side > 0 ? v : u};
        std::rotate(p.begin(), p.begin() + axis, p.end());
        return Point(p[0], p[1], p[2]);
      });
  return mesh;
}

/// Radius 1 and height 2, as a CAD program writes it: one row of slivers and two fans.
inline Soup capped_cylinder(int n) {
  return grid(n, 3, [](double u, double v) {
    const double r = v > 0 && v < 1 ? 1 : 0;
    return Point(r * std::cos(2 * pi * u), r * std::sin(2 * pi * u), v < 0.5 ? 0 : 2);
  });
}

/// Two cones over a ring of `n` vertices. The tips, vertices 0 and 1, have valence `n`, and the others 4.
inline Soup bipyramid(std::size_t n) {
  Soup mesh{{{0, 0, 0.8}, {0.1, 0, -0.9}}, {}};
  for (std::size_t k = 0; k < n; ++k) {
    const double angle = 2 * pi * k / n;
    mesh.points.emplace_back(std::cos(angle), std::sin(angle), 0.1 * std::sin(7.0 * k));
    mesh.triangles.push_back({0, 2 + k, 2 + (k + 1) % n});
    mesh.triangles.push_back({2 + k, 1, 2 + (k + 1) % n});
  }
  return mesh;
}

/// `n` faces in the plane z = 0 that fill `angle` about vertex 0, which lies on the border.
inline Soup open_fan(std::size_t n, double angle) {
  Soup mesh{{{0, 0, 0}, {1, 0, 0}}, {}};
  for (std::size_t k = 1; k <= n; ++k) {
    mesh.points.emplace_back(std::cos(angle * k / n), std::sin(angle * k / n), 0);
    mesh.triangles.push_back({0, k, k + 1});
  }
  return mesh;
}

/// The border of a union of unit cubes, given by their lowest corners.
inline Soup blocks(const std::vector<std::array<int, 3>>& cells) {
  Soup mesh;
  for (const std::array<int, 3>& cell : cells)
    for (int axis = 0; axis < 3; ++axis)
      for (const int side : {0, 1}) {
        std::array<int, 3> neighbour = cell;
        neighbour[axis] += 2 * side - 1;
        if (std::find(cells.begin(), cells.end(), neighbour) == cells.end())
          add_grid(mesh, 2, 2, [&](double u, double v) {
            std::array<double, 3> p{};
            p[axis] = side;
            p[(axis + 2 - side) % 3] = u;
            p[(axis + 1 + side) % 3] = v;
            return Point(cell[0] + p[0], cell[1] + p[1], cell[2] + p[2]);
          });
      }
  return mesh;
}

/// Appends `part`, scaled about the origin and then moved.
inline void append(Soup& mesh, const Soup& part, double scale, const Vector& shift, bool reverses = false) {
  const std::size_t first = mesh.points.size();
  for (const Point& p : part.points)
    mesh.points.push_back(CGAL::ORIGIN + scale * (p - CGAL::ORIGIN) + shift);
  for (const auto& [a, b, c] : part.triangles)
    mesh.triangles.push_back({first + a, first + (reverses ? c : b), first + (reverses ? b : c)});
}

/// The number of the vertex that is nearest to `p`.
inline std::size_t vertex_at(const Soup& mesh, const Point& p) {
  const auto is_nearer = [&](const Point& a, const Point& b) {
    return CGAL::has_smaller_distance_to_point(p, a, b);
  };
  return std::min_element(mesh.points.begin(), mesh.points.end(), is_nearer) - mesh.points.begin();
}

/// The Euler characteristic, the parts and the border loops, counted with no help from the package.
inline std::tuple<int, int, int> topology(const Soup& mesh) {
  std::map<std::pair<std::size_t, std::size_t>, int> edges;
  for (const auto& t : mesh.triangles)
    for (int c = 0; c < 3; ++c)
      ++edges[std::minmax(t[c], t[(c + 1) % 3])];
  const auto components = [&](int most_faces) {
    std::map<std::size_t, std::size_t> parent;
    const auto root = [&](std::size_t v) {
      while (parent.emplace(v, v).first->second != v)
        v = parent[v] = parent[parent[v]];
      return v;
    };
    for (const auto& [edge, faces] : edges) {
      if (faces <= most_faces) {
        const std::size_t a = root(edge.first), b = root(edge.second);
        parent[a] = b;
      }
    }
    return int(
        std::count_if(parent.begin(), parent.end(), [](const auto& e) { return e.first == e.second; }));
  };
  return {int(mesh.points.size() + mesh.triangles.size()) - int(edges.size()), components(2), components(1)};
}

inline Vector face_normal(const Soup& mesh, const std::array<std::size_t, 3>& t) {
  const Vector n = CGAL::normal(mesh.points[t[0]], mesh.points[t[1]], mesh.points[t[2]]);
  return n / std::sqrt(n.squared_length());
}

inline Point face_centre(const Soup& mesh, const std::array<std::size_t, 3>& t) {
  return CGAL::centroid(mesh.points[t[0]], mesh.points[t[1]], mesh.points[t[2]]);
}

} // namespace support

#endif // BLENDED_CHARTS_TEST_SUPPORT_MESHES_H
