// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_SHAPES_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_SHAPES_H

#include "mobius.h"

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/targets/Any_target.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>

#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

namespace bcs {

using Shape = CGAL::Blended_charts::Any_target;

namespace shapes {

using Point = CGAL::Simple_cartesian<double>::Point_3;

inline double length(double x, double y, double z = 0) {
  return std::sqrt(x * x + y * y + z * z);
}

inline double sphere(const Point& p) {
  return length(p.x(), p.y(), p.z()) - 0.5;
}

inline double torus(const Point& p) {
  return length(length(p.x(), p.z()) - 0.35, p.y()) - 0.13;
}

inline double wobbly_torus(const Point& p) {
  return torus(p) + 0.02 * std::sin(20 * std::atan2(p.z(), p.x())) * (p.x() - 1) * (p.x() - 1);
}

inline double twisted_torus(const Point& p) {
  const double c = std::cos(10 * p.y()), s = std::sin(10 * p.y());
  return torus({c * p.x() - s * p.z(), s * p.x() + c * p.z(), p.y()});
}

inline double urchin(const Point& p) {
  return length(p.x(), p.y(), p.z()) - 0.1 * std::sin(5 * std::atan2(p.y(), p.x())) * (p.z() * p.z() - 1) - 1;
}

/// Two tori side by side, joined by a soft minimum.
inline double double_torus(const Point& p) {
  constexpr double softness = 0.03;
  const double left = torus({p.x() + 0.37, p.y(), p.z()}), right = torus({p.x() - 0.37, p.y(), p.z()});
  return std::min(left, right) - softness * std::log1p(std::exp(-std::abs(left - right) / softness));
}

struct Entry {
  const char* name;
  double (*function)(const Point&);
  /// Half the side of a cube about the origin that holds the shape.
  double extent;
};

inline constexpr std::array<Entry, 6> table{{{"sphere", sphere, 0.6},
                                             {"torus", torus, 0.55},
                                             {"wobbly-torus", wobbly_torus, 0.6},
                                             {"twisted-torus", twisted_torus, 0.55},
                                             {"urchin", urchin, 1.25},
                                             {"double-torus", double_torus, 0.95}}};

} // namespace shapes

inline std::vector<std::string> shape_names() {
  std::vector<std::string> names(shapes::table.size());
  std::transform(shapes::table.begin(), shapes::table.end(), names.begin(),
                 [](const shapes::Entry& entry) { return entry.name; });
  names.emplace_back("mobius");
  return names;
}

/// The level set `iso_value` of a named shape, ready for `make_proxy()` and `fit_to_implicit()`.
inline Shape make_shape(const std::string& name, double iso_value = 0) {
  namespace BC = CGAL::Blended_charts;
  const auto level_set = [&](const auto& function, double extent) {
    const double e = extent + 1.5 * std::max(iso_value, 0.0);
    return BC::Bounded_function(function, {-e, -e, -e, e, e, e},
                                BC::parameters::iso_value(iso_value).is_thread_safe(true));
  };
  if (name == "mobius") {
    const BC::Mesh_distance strip(mobius_strip());
    return iso_value == 0 ? Shape(strip) : level_set(strip, 1.35);
  }
  std::string known;
  for (const shapes::Entry& entry : shapes::table) {
    if (name == entry.name)
      return level_set(entry.function, entry.extent);
    known += std::string(entry.name) + ", ";
  }
  throw BC::Invalid_parameter("there is no shape \"" + name + "\"; there are " + known + "mobius");
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_SHAPES_H
