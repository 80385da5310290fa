// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Surface_facts.h"
#include "json.h"
#include "region_text.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace bcs {
namespace {

Json to_object(const Surface_facts& facts) {
  return {{"format_version", facts.format_version},
          {"form", facts.is_compact ? "compact" : "exact"},
          {"bytes", facts.bytes},
          {"vertices", facts.vertices},
          {"faces", facts.faces},
          {"sharp_edges", facts.sharp_edges},
          {"corners", facts.corners},
          {"degree", facts.degree},
          {"coefficients", facts.coefficients},
          {"blending", facts.blending},
          {"parameterization", facts.parameterization},
          {"box", facts.box},
          {"least_radius", facts.least_radius},
          {"unit", facts.unit.empty() ? Json() : Json(facts.unit)},
          {"frame", facts.frame.empty() ? Json() : Json(facts.frame)},
          {"regions", regions_json(facts.regions)}};
}

} // namespace

std::string Surface_facts::table() const {
  Json object = to_object(*this);
  object["regions"] = regions.size();
  std::ostringstream out;
  for (const auto& [key, value] : object.items()) {
    std::string name = key;
    std::replace(name.begin(), name.end(), '_', ' ');
    out << std::left << std::setw(18) << name << (value.is_string() ? value.get<std::string>() : value.dump())
        << '\n';
  }
  if (!regions.empty())
    out << '\n' << regions_table(regions);
  return out.str();
}

std::string Surface_facts::json() const {
  return to_text(to_object(*this));
}

} // namespace bcs
