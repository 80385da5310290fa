// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Surface_facts.h"
#include "json.h"
#include "part_text.h"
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
          {"area", facts.measures.area},
          {"volume", or_null(facts.measures.volume)},
          {"least_radius", facts.least_radius},
          {"unit", facts.unit.empty() ? Json() : Json(facts.unit)},
          {"frame", facts.frame.empty() ? Json() : Json(facts.frame)},
          {"parts", parts_json(facts.measures.parts)},
          {"boundaries", boundaries_json(facts.boundaries)},
          {"caps", caps_json(facts.regions)},
          {"regions", regions_json(facts.regions)}};
}

} // namespace

std::string Surface_facts::table() const {
  Json object = to_object(*this);
  for (const char* list : {"parts", "boundaries", "caps", "regions"})
    object[list] = object[list].size();
  for (const char* measure : {"area", "volume"})
    if (!object[measure].is_null())
      object[measure] = measure_text(object[measure]);
  std::ostringstream out;
  for (const auto& [key, value] : object.items()) {
    std::string name = key;
    std::replace(name.begin(), name.end(), '_', ' ');
    out << std::left << std::setw(18) << name << (value.is_string() ? value.get<std::string>() : value.dump())
        << '\n';
  }
  out << regions_tables(regions);
  if (measures.parts.size() > 1)
    out << '\n' << parts_table(measures.parts);
  if (boundaries.size() > 1)
    out << '\n' << boundaries_table(boundaries);
  return out.str();
}

std::string Surface_facts::json() const {
  return to_text(to_object(*this));
}

} // namespace bcs
