// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_COORDINATE_SYSTEMS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_COORDINATE_SYSTEMS_H

#include <CGAL/Blended_charts/Coordinate_system.h>
#include <CGAL/Blended_charts/Length_unit.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

struct Unit_facts {
  std::string_view plural;
  double meters;
};

/// In the order of `Length_unit`.
inline constexpr std::array<Unit_facts, 6> length_units{{{"millimetres", 1e-3},
                                                         {"centimetres", 1e-2},
                                                         {"metres", 1},
                                                         {"inches", 0.0254},
                                                         {"micrometres", 1e-6},
                                                         {"nanometres", 1e-9}}};

/// All values of `Coordinate_system::frame`. A `.bcs` file holds their places in this list.
inline constexpr std::array<std::string_view, 4> anatomical_frames{"", "RAS", "LPS", "LAS"};

/// \throws Invalid_parameter if `unit` is none of the enumerators.
inline const Unit_facts& facts_of(Length_unit unit) {
  if (std::size_t(unit) >= length_units.size())
    throw Invalid_parameter(message("the unit of length is ", int(unit), ", which is no Length_unit"));
  return length_units[std::size_t(unit)];
}

/// \throws Invalid_parameter if the unit or the frame is unknown.
inline const Coordinate_system& checked(const Coordinate_system& system) {
  if (system.unit)
    facts_of(*system.unit);
  if (std::count(anatomical_frames.begin(), anatomical_frames.end(), system.frame) == 0)
    throw Invalid_parameter("the frame is \"" + system.frame + "\", but must be RAS, LPS, LAS or empty");
  return system;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_COORDINATE_SYSTEMS_H
