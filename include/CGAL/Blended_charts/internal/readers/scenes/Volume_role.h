// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_VOLUME_ROLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_VOLUME_ROLE_H

#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// What a mesh in a 3MF file is for. Only a part is material of the model.
enum class Volume_role { part, negative, modifier, support_blocker, support_enforcer, support, other };

/// The triangles of a mesh from `first` up to and with `last`.
struct Volume_range {
  std::int64_t first, last;
  Volume_role role;
};

/// By the names of PrusaSlicer and of Bambu Studio, which the slicers that derive from them share.
inline std::optional<Volume_role> role_of_volume_type(std::string_view type) {
  if (is_one_of(type, {"", "0", "modelpart", "normal_part"}))
    return Volume_role::part;
  if (is_one_of(type, {"negativevolume", "negative_part"}))
    return Volume_role::negative;
  if (is_one_of(type, {"supportblocker", "support_blocker"}))
    return Volume_role::support_blocker;
  if (is_one_of(type, {"supportenforcer", "support_enforcer"}))
    return Volume_role::support_enforcer;
  if (is_one_of(type, {"1", "parametermodifier", "modifier_part"}))
    return Volume_role::modifier;
  return std::nullopt;
}

/// What a mesh is if Cura's setting `key` is on. A cutting mesh only changes the settings where it overlaps.
inline Volume_role role_of_cura_setting(std::string_view key) {
  if (key == "anti_overhang_mesh")
    return Volume_role::support_blocker;
  if (key == "support_mesh")
    return Volume_role::support;
  return key == "cutting_mesh" || key == "infill_mesh" ? Volume_role::modifier : Volume_role::part;
}

/// The note for `count` volumes that are no parts.
inline std::string left_out_note(Volume_role role, std::size_t count) {
  const auto left_out = [&](const char* noun) { return "left out " + count_of(count, noun); };
  switch (role) {
  case Volume_role::negative:
    return left_out("negative part") + (count == 1 ? ": its cut was not made" : ": their cuts were not made");
  case Volume_role::modifier:
    return left_out("modifier") + " of a slicer's settings";
  case Volume_role::support_blocker:
    return left_out("support blocker");
  case Volume_role::support_enforcer:
    return left_out("support enforcer");
  case Volume_role::support:
    return left_out("object") + " marked as support";
  default:
    return left_out("object") + " marked as no part of the model; if one stands for a cut, that was not made";
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_VOLUME_ROLE_H
