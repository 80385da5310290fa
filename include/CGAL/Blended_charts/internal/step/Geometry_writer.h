// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_GEOMETRY_WRITER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_GEOMETRY_WRITER_H

#include <CGAL/Blended_charts/internal/step/Cad_face.h>
#include <CGAL/Blended_charts/internal/step/Conic.h>
#include <CGAL/Blended_charts/internal/step/Exchange_file.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Writes points, curves and surfaces as the entities of ISO 10303-42. Each member returns the reference.
class Geometry_writer {
public:
  /// Points other than control points are rounded far below `precision`, so that planes and lines meet.
  Geometry_writer(Exchange_file& file, double precision)
      : m_file(file), m_decimals(decimals_for(1e-8 * precision)) {}

  std::string point(const Vec3& p) { return point(p, m_decimals, 3); }

  std::string direction(const Vec3& d) {
    return m_file.add("DIRECTION", {"''", list({real(d.x, 15), real(d.y, 15), real(d.z, 15)})});
  }

  std::string placement(const Vec3& origin, const Vec3& z, const Vec3& x) {
    return m_file.add("AXIS2_PLACEMENT_3D", {"''", point(origin), direction(z), direction(x)});
  }

  std::string surface(const Elementary& elementary) {
    const Primitive& p = elementary.primitive;
    const std::string place = placement(p.origin, p.axis, elementary.seam), radius = length(p.radius);
    switch (p.kind) {
    case Region_kind::plane:
      return m_file.add("PLANE", {"''", place});
    case Region_kind::cylinder:
      return m_file.add("CYLINDRICAL_SURFACE", {"''", place, radius});
    case Region_kind::cone:
      return m_file.add("CONICAL_SURFACE", {"''", place, radius, real(std::atan(p.slope), 15)});
    case Region_kind::sphere:
      return m_file.add("SPHERICAL_SURFACE", {"''", place, radius});
    case Region_kind::torus:
      break;
    }
    return p.radius > p.minor_radius
               ? m_file.add("TOROIDAL_SURFACE", {"''", place, radius, length(p.minor_radius)})
               : m_file.add("DEGENERATE_TOROIDAL_SURFACE",
                            {"''", place, radius, length(p.minor_radius), ".T."});
  }

  std::string curve(const Conic& c) {
    const std::string place = placement(c.centre, c.normal, c.major);
    return c.is_circle()
               ? m_file.add("CIRCLE", {"''", place, length(c.major_radius)})
               : m_file.add("ELLIPSE", {"''", place, length(c.major_radius), length(c.minor_radius)});
  }

  std::string line(const Vec3& from, const Vec3& to) {
    return m_file.add(
        "LINE", {"''", point(from), m_file.add("VECTOR", {"''", direction(normalized(to - from)), "1."})});
  }

  std::string curve(const Spline_curve& c) { return curve(c, 3); }

  /// A curve in the parameters of `surface`.
  std::string curve_in_surface(const Spline_curve& c, const std::string& surface) {
    if (m_parameter_space.empty())
      m_parameter_space =
          m_file.add("", {"GEOMETRIC_REPRESENTATION_CONTEXT(2) PARAMETRIC_REPRESENTATION_CONTEXT() "
                          "REPRESENTATION_CONTEXT('','')"});
    return m_file.add("PCURVE", {"''", surface,
                                 m_file.add("DEFINITIONAL_REPRESENTATION",
                                            {"''", list({curve(c, 2)}), m_parameter_space})});
  }

  std::string surface(const Spline_surface& s) {
    std::vector<std::string> rows;
    for (std::size_t i = 0; i < s.u.size(); ++i)
      rows.push_back(points({&s.control.points[i * s.v.size()], s.v.size()}, s.control.decimals, 3));
    return m_file.add("B_SPLINE_SURFACE_WITH_KNOTS",
                      {"''", m_degree, m_degree, list(rows), ".UNSPECIFIED.,.F.,.F.,.U.", multiplicities(s.u),
                       multiplicities(s.v), breaks(s.u), breaks(s.v), ".UNSPECIFIED."});
  }

private:
  std::string length(double value) const { return real(value, m_decimals); }

  std::string point(const Vec3& p, int decimals, int dimension) {
    std::string coordinates = "(" + real(p.x, decimals);
    for (int axis = 1; axis < dimension; ++axis)
      coordinates.append(",").append(real(p[axis], decimals));
    return m_file.add("CARTESIAN_POINT", {"''", coordinates + ")"});
  }

  std::string points(Span<const Vec3> all, int decimals, int dimension) {
    std::vector<std::string> references;
    references.reserve(all.size());
    for (const Vec3& p : all)
      references.push_back(point(p, decimals, dimension));
    return list(references);
  }

  std::string curve(const Spline_curve& c, int dimension) {
    return m_file.add("B_SPLINE_CURVE_WITH_KNOTS",
                      {"''", m_degree, points(c.control.points, c.control.decimals, dimension),
                       ".UNSPECIFIED.,.F.,.U.", multiplicities(c.knots), breaks(c.knots), ".UNSPECIFIED."});
  }

  static std::string multiplicities(const Knots& knots) {
    std::vector<std::string> counts(knots.breaks().size(), "1");
    counts.front() = counts.back() = std::to_string(spline_order);
    return list(counts);
  }

  static std::string breaks(const Knots& knots) {
    std::vector<std::string> values;
    for (const double t : knots.breaks())
      values.push_back(real(t, Knots::decimals));
    return list(values);
  }

  Exchange_file& m_file;
  int m_decimals;
  std::string m_degree = std::to_string(spline_degree), m_parameter_space;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_GEOMETRY_WRITER_H
