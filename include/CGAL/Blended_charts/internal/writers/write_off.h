// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_OFF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_OFF_H

#include <CGAL/Blended_charts/internal/writers/Export_mesh.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>

namespace CGAL::Blended_charts::internal {

inline void write_off(Output_file& file, const Export_mesh& model) {
  Record_writer line(file);
  line("OFF");
  line(model.mesh.points.size(), model.mesh.faces.size(), 0);
  for (const Vec3& point : model.mesh.points)
    line(point);
  for (const Face& face : model.mesh.faces)
    line(3, face);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_OFF_H
