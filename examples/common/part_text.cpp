// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "part_text.h"
#include "numbers.h"
#include "tables.h"

namespace bcs {

std::string measure_text(double value) {
  constexpr int known_digits = 5;
  return short_text(value, known_digits);
}

Json parts_json(const Parts& parts) {
  Json array = Json::array();
  for (const auto& part : parts)
    array.push_back({{"area", part.area}, {"volume", or_null(part.volume)}, {"is_cavity", part.is_cavity}});
  return array;
}

Json boundaries_json(const Boundaries& boundaries) {
  Json array = Json::array();
  for (const auto& boundary : boundaries)
    array.push_back({{"tag", boundary.tag},
                     {"name", boundary.name},
                     {"part", boundary.part},
                     {"region", or_null(boundary.region)}});
  return array;
}

std::string parts_table(const Parts& parts) {
  std::vector<std::vector<std::string>> rows{{"part", "area", "volume", "cavity"}};
  for (const auto& part : parts)
    rows.push_back({std::to_string(rows.size() - 1), measure_text(part.area),
                    part.volume ? measure_text(*part.volume) : "", part.is_cavity ? "yes" : ""});
  return table_text(rows);
}

std::string boundaries_table(const Boundaries& boundaries) {
  std::vector<std::vector<std::string>> rows{{"tag", "boundary", "part"}};
  for (const auto& boundary : boundaries)
    rows.push_back({std::to_string(boundary.tag), boundary.name, std::to_string(boundary.part)});
  return table_text(rows);
}

std::string parts_summary(const CGAL::Blended_charts::Part_report& report) {
  const std::string whole = summary_line("area", measure_text(report.area)) +
                            summary_line("volume", report.volume ? measure_text(*report.volume)
                                                                 : "none: the surface bounds no solid");
  std::vector<std::string> lines;
  for (const auto& part : report.parts)
    lines.push_back(summary_line("part " + std::to_string(lines.size()),
                                 "area " + measure_text(part.area) +
                                     (part.volume ? ", volume " + measure_text(*part.volume) : "") +
                                     (part.is_cavity ? ", a cavity" : "")));
  return whole + (lines.size() > 1 ? first_lines(lines) : "");
}

} // namespace bcs
