// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIND_SHELLS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIND_SHELLS_H

#include <CGAL/Blended_charts/internal/query/find_cavities.h>
#include <CGAL/Blended_charts/internal/step/Brep.h>

#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// About the volume within the closed `part`. It is negative if the normals point inward.
inline double tiled_volume(const Kites& mesh, const Part_map::Part& part) {
  const Vec3 origin = mesh.point({side_of(part.faces[0], 0), 0, 0});
  double sum = 0;
  for (const Index face : part.faces)
    for (int c = 0; c < 3; ++c)
      for (const Tile& t : tile(mesh, {side_of(face, c)}, 3))
        sum += dot(t.centre() - origin, t.area_vector()) / 3;
  return sum;
}

/// The parts of a surface, which way each faces, and which are cavities of which.
inline std::vector<Shell> find_shells(const Kites& mesh, const Face_layout& layout) {
  const Part_map map(mesh.surface());
  const std::vector<Index> cavity_of = find_cavities(mesh.surface(), map);
  std::vector<Shell> shells;
  for (const Part_map::Part& part : map.parts())
    shells.push_back(
        {{}, part.is_closed, part.is_closed && tiled_volume(mesh, part) < 0, cavity_of[shells.size()]});
  for (Index f = 0; f < layout.faces.size(); ++f)
    shells[map.part_of(layout.faces[f].region.kites[0] / 3)].faces.push_back(f);
  return shells;
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIND_SHELLS_H
