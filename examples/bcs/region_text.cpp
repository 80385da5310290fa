// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "region_text.h"
#include "choices.h"
#include "numbers.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <map>
#include <sstream>

namespace bcs {
namespace {

using CGAL::Blended_charts::Region;
using CGAL::Blended_charts::Region_kind;

Json region_json(const Region& region) {
  const Region_kind kind = region.kind;
  Json object{{"kind", name_of(kind)}, {"point", region.point}};
  if (kind != Region_kind::sphere)
    object["axis"] = region.axis;
  if (kind != Region_kind::plane) {
    object["is_concave"] = region.is_concave;
    object["radius"] = region.radius;
    if (kind == Region_kind::torus)
      object["minor_radius"] = region.minor_radius;
    else
      object["diameter"] = 2 * region.radius;
  }
  if (kind == Region_kind::cone)
    object["half_angle"] = region.half_angle;
  if (kind == Region_kind::cylinder || kind == Region_kind::cone)
    object["length"] = region.length;
  object["area"] = region.area;
  object["deviation"] = region.deviation;
  object["input_deviation"] = region.input_deviation;
  return object;
}

/// `value`, rounded at the last of the first `digits` of `scale`. What is zero but for rounding shows as 0.
std::string rounded_text(double value, double scale, int digits) {
  const double step = std::pow(10.0, std::floor(std::log10(scale)) + 1 - digits);
  std::ostringstream text;
  text << std::setprecision(12) << (step > 0 ? std::round(value / step) * step + 0.0 : value);
  return text.str();
}

/// The text of the member `key` of a region's `object`, or nothing.
std::string region_cell(const Json& object, const std::string& key) {
  // What is fitted has the digits of a float, and what is measured on the surface has fewer.
  constexpr int fitted = 6, measured = 4;
  if (key == "side" && object.contains("is_concave"))
    return object["is_concave"] ? "concave" : "convex";
  if (!object.contains(key))
    return "";
  const Json& value = object[key];
  if (value.is_string())
    return value;
  if (value.is_array()) {
    const double scale = key == "axis" ? 1 : std::sqrt(object["area"].get<double>());
    Choices coordinates;
    for (const double x : value)
      coordinates.push_back(rounded_text(x, scale, key == "axis" ? fitted : measured));
    return listed(coordinates, ",");
  }
  const double number = value;
  return key == "deviation"
             ? short_text(number)
             : rounded_text(number, std::abs(number), key == "area" || key == "length" ? measured : fitted);
}

} // namespace

Json regions_json(const Regions& regions) {
  Json array = Json::array();
  for (const Region& region : regions)
    array.push_back(region_json(region));
  return array;
}

std::string regions_table(const Regions& regions) {
  Json objects = regions_json(regions);
  for (std::size_t r = 0; r < regions.size(); ++r)
    objects[r]["region"] = std::to_string(r);
  std::vector<std::string> rows(regions.size() + 1);
  std::size_t column_start = 0;
  for (const std::string key : {"region", "kind", "side", "diameter", "radius", "minor_radius", "half_angle",
                                "length", "area", "deviation", "point", "axis"}) {
    std::vector<std::string> cells{key};
    std::replace(cells[0].begin(), cells[0].end(), '_', ' ');
    for (const Json& object : objects)
      cells.push_back(region_cell(object, key));
    if (std::all_of(cells.begin() + 1, cells.end(), [](const std::string& cell) { return cell.empty(); }))
      continue;
    std::size_t width = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (!cells[i].empty())
        rows[i].append(column_start - rows[i].size(), ' ').append(cells[i]);
      width = std::max(width, cells[i].size());
    }
    column_start += width + 2;
  }
  return listed(rows, "\n") + '\n';
}

std::string regions_summary(const Regions& regions, double free_form_area) {
  if (regions.empty())
    return "Found no plane, cylinder, cone, sphere or torus: all of the area is free-form\n";
  std::map<Region_kind, std::size_t> counts;
  double area = free_form_area;
  for (const Region& region : regions) {
    ++counts[region.kind];
    area += region.area;
  }
  Choices kinds;
  for (const auto& [kind, count] : counts)
    kinds.push_back(kind == Region_kind::torus && count > 1 ? std::to_string(count) + " tori"
                                                            : counted(count, std::string(name_of(kind))));
  // 0% and 100% would be taken for none and for all.
  const long percent = free_form_area > 0 ? std::clamp(std::lround(100 * free_form_area / area), 1L, 99L) : 0;
  return "Found " + counted(regions.size(), "region") + ": " + listed(kinds) + "; " +
         std::to_string(percent) + "% of the area is free-form\n";
}

} // namespace bcs
