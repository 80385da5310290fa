// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_ATTRIBUTE_H
#define CGAL_BLENDED_CHARTS_ATTRIBUTE_H

#include <cstddef>
#include <cstdint>
#include <string>
#include <variant>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsIO
/// A named number, or list of numbers, for each vertex or each polygon of a file, such as `red` or
/// `intensity`.
struct Attribute {
  /// Numbers of one of the types that files have.
  using Values = std::variant<std::vector<std::int8_t>, std::vector<std::uint8_t>, std::vector<std::int16_t>,
                              std::vector<std::uint16_t>, std::vector<std::int32_t>,
                              std::vector<std::uint32_t>, std::vector<std::int64_t>,
                              std::vector<std::uint64_t>, std::vector<float>, std::vector<double>>;

  /// The name.
  std::string name;
  /// The numbers of all vertices or polygons, in their order.
  Values values;
  /// For lists, where each ends in `values`. It is empty if each vertex or polygon has one number.
  std::vector<std::size_t> list_ends = {};
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_ATTRIBUTE_H
