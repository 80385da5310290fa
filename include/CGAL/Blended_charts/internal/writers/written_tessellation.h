// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITTEN_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITTEN_TESSELLATION_H

#include <CGAL/Blended_charts/internal/check/report.h>
#include <CGAL/Blended_charts/internal/remeshing/tessellation_of.h>
#include <CGAL/Blended_charts/internal/writers/intersecting_triangles.h>

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Gives a mesh the coordinates that a format stores.
using Storage = std::function<void(Triangles&)>;

/// Rounds the points of `mesh` to floats, about `origin`.
inline void round_to_floats(Triangles& mesh, const Vec3& origin = {}) {
  for (Vec3& point : mesh.points)
    for (int axis = 0; axis < 3; ++axis) {
      // GCC 12 drops a pair of conversions to float and back where it vectorises them.
      const volatile auto stored = static_cast<float>(point[axis] - origin[axis]);
      point[axis] = stored;
    }
}

/// Finds the triangles that intersect as they are stored, in a mesh that changes from call to call.
class Intersection_tracker {
public:
  explicit Intersection_tracker(Storage storage) : m_storage(std::move(storage)) {}

  const std::vector<Index>& update(Triangles mesh) {
    m_storage(mesh);
    std::vector<Index> suspects;
    for (Index t = 0; t < mesh.faces.size(); ++t)
      if (!is_unchanged(mesh, t) || std::binary_search(m_found.begin(), m_found.end(), t))
        suspects.push_back(t);
    m_found = intersecting_triangles(mesh, suspects);
    m_last = std::move(mesh);
    return m_found;
  }

private:
  bool is_unchanged(const Triangles& mesh, Index t) const {
    return t < m_last.faces.size() && mesh.faces[t] == m_last.faces[t] &&
           std::all_of(mesh.faces[t].begin(), mesh.faces[t].end(),
                       [&](Index v) { return mesh.points[v] == m_last.points[v]; });
  }

  Storage m_storage;
  Triangles m_last;
  std::vector<Index> m_found;
};

/// The tessellation for a file. With a size or a tolerance, that of a sound surface is refined until no
/// triangles intersect. Those that do are passed to `Tessellation_options::on_intersection`.
inline Tessellation written_tessellation(const Surface_core& surface, const Tessellation_options& options,
                                         const Storage& storage) {
  // Sheets that are nearer than the coordinates can tell would be split without end.
  constexpr int most_rounds = 40;
  constexpr std::size_t most_added = 2'000'000;
  Intersection_tracker tracker(storage);
  std::optional<bool> is_sound;
  std::size_t first_size = 0;
  int round = 0;
  Tessellation made = tessellation_of(surface, options, [&](const Triangles& mesh) {
    const std::vector<Index>& found = tracker.update(mesh);
    if (found.empty())
      return found;
    if (round++ == 0) {
      is_sound = faulty_faces(surface).empty();
      first_size = mesh.faces.size();
    }
    return is_sound == true && round <= most_rounds && mesh.faces.size() < first_size + most_added
               ? found
               : std::vector<Index>();
  });
  if (options.on_intersection)
    for (const Index t : tracker.update(made.mesh)) {
      const Vec3 centre = made.mesh.point(t, {1.0 / 3, 1.0 / 3, 1.0 / 3});
      options.on_intersection({centre.x, centre.y, centre.z});
    }
  return made;
}

/// The nodes of curved elements of some `order`, and the triangles between them, element by element. An
/// element is an even triangle if there is a size, and else a face of the proxy.
inline Tessellation element_tessellation(const Surface_core& surface, Tessellation_options options,
                                         int order) {
  if (!options.size)
    return uniform_tessellation(surface, order);
  options.segments.reset();
  options.order = order;
  return written_tessellation(surface, options, [](Triangles&) {});
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITTEN_TESSELLATION_H
