// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "region_text.h"
#include "choices.h"
#include "numbers.h"
#include "tables.h"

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
  Json object{
      {"name", region.name}, {"kind", name_of(kind)}, {"is_cap", region.is_cap}, {"point", region.point}};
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
    const bool is_direction = key == "axis" || key == "normal";
    const double scale = is_direction ? 1 : std::sqrt(object["area"].get<double>());
    Choices coordinates;
    for (const double x : value)
      coordinates.push_back(rounded_text(x, scale, is_direction ? fitted : measured));
    return listed(coordinates, ",");
  }
  const double number = value;
  return key == "deviation"
             ? short_text(number)
             : rounded_text(number, std::abs(number), key == "area" || key == "length" ? measured : fitted);
}

/// A row for each of `objects`, under a blank line and their `keys`; or nothing.
std::string region_table(const Json& objects, const std::vector<std::string>& keys) {
  std::vector<std::vector<std::string>> rows{keys};
  for (std::string& title : rows[0])
    std::replace(title.begin(), title.end(), '_', ' ');
  for (const Json& object : objects) {
    std::vector<std::string>& row = rows.emplace_back();
    for (const std::string& key : keys)
      row.push_back(region_cell(object, key));
  }
  return objects.empty() ? "" : '\n' + table_text(rows);
}

} // namespace

Json regions_json(const Regions& regions) {
  Json array = Json::array();
  for (const Region& region : regions)
    array.push_back(region_json(region));
  return array;
}

Json caps_json(const Regions& regions) {
  Json array = Json::array();
  for (const Region& region : regions)
    if (region.is_cap)
      array.push_back(
          {{"name", region.name}, {"area", region.area}, {"centre", region.point}, {"normal", region.axis}});
  return array;
}

std::string regions_tables(const Regions& regions) {
  Json others = Json::array();
  for (std::size_t r = 0; r < regions.size(); ++r)
    if (!regions[r].is_cap)
      others.emplace_back(region_json(regions[r]))["region"] = std::to_string(r);
  return region_table(caps_json(regions), {"name", "area", "centre", "normal"}) +
         region_table(others, {"region", "kind", "side", "diameter", "radius", "minor_radius", "half_angle",
                               "length", "area", "deviation", "point", "axis"});
}

std::string caps_summary(const Regions& regions) {
  std::vector<std::string> lines;
  for (const Json& cap : caps_json(regions))
    lines.push_back(
        summary_line(cap["name"], "area " + region_cell(cap, "area") + " at " + region_cell(cap, "centre")));
  return first_lines(lines);
}

std::string regions_summary(const Regions& regions, double area, bool has_wall) {
  std::map<Region_kind, std::size_t> counts;
  std::size_t caps = 0;
  double free_form_area = area;
  for (const Region& region : regions) {
    ++(region.is_cap ? caps : counts[region.kind]);
    free_form_area -= region.area;
  }
  const std::string besides = caps > 0 ? " besides " + counted(caps, "cap") : "";
  if (counts.empty())
    return "Found no plane, cylinder, cone, sphere or torus" + besides + (caps > 0 ? ": the rest" : ": all") +
           " of the area is free-form\n";
  Choices kinds;
  for (const auto& [kind, count] : counts)
    kinds.push_back(kind == Region_kind::torus && count > 1 ? std::to_string(count) + " tori"
                                                            : counted(count, std::string(name_of(kind))));
  // 0% and 100% would be taken for none and for all.
  const long percent = has_wall ? std::clamp(std::lround(100 * free_form_area / area), 1L, 99L) : 0;
  return "Found " + counted(regions.size() - caps, "region") + besides + ": " + listed(kinds) + "; " +
         std::to_string(percent) + "% of the area is free-form\n";
}

} // namespace bcs
