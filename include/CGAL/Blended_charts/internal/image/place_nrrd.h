// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PLACE_NRRD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PLACE_NRRD_H

#include <CGAL/Blended_charts/Length_unit.h>
#include <CGAL/Blended_charts/internal/base/coordinate_systems.h>
#include <CGAL/Blended_charts/internal/image/Image_header.h>
#include <CGAL/Blended_charts/internal/image/Nrrd_fields.h>

#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The format leaves the spelling of a unit to the writer.
inline std::optional<Length_unit> unit_named(std::string_view name) {
  if (name.size() > 4 && to_lower(name.back()) == 's')
    name.remove_suffix(1);
  if (is_one_of(name, {"mm", "millimeter", "millimetre"}))
    return Length_unit::millimeter;
  if (is_one_of(name, {"cm", "centimeter", "centimetre"}))
    return Length_unit::centimeter;
  if (is_one_of(name, {"m", "meter", "metre"}))
    return Length_unit::meter;
  if (is_one_of(name, {"in", "inch", "inche"}))
    return Length_unit::inch;
  // The micro sign and the Greek letter in UTF-8, and the first in Latin-1.
  if (is_one_of(name, {"um", "micron", "micrometer", "micrometre", "\xc2\xb5m", "\xce\xbcm", "\xb5m"}))
    return Length_unit::micrometer;
  if (is_one_of(name, {"nm", "nanometer", "nanometre"}))
    return Length_unit::nanometer;
  return std::nullopt;
}

/// "space units" are those of x, y and z. Without a space, each axis of the array has its own "units".
/// Different units are brought to the first, or the shape would be distorted.
inline void note_nrrd_unit(const Nrrd_fields& fields, const std::array<std::size_t, 3>& axes,
                           Image_header& header) {
  const bool is_per_axis = !fields.has("space units");
  const std::string field = is_per_axis ? "units" : "space units";
  if (!fields.has(field))
    return;
  const std::vector<std::string> given = fields.strings(field);
  std::array<std::string, 3> names;
  for (std::size_t i = 0; i < 3; ++i)
    if (const std::size_t place = is_per_axis ? axes[i] : i; place < given.size())
      names[i] = given[place];
  Vec3 meters;
  for (int i = 0; i < 3; ++i) {
    const std::optional<Length_unit> unit = unit_named(names[i]);
    if (!unit) {
      if (!(names[0] + names[1] + names[2]).empty())
        header.report.notes.push_back("the unit " + in_quotes(names[i]) + " is not known, so none is kept");
      return;
    }
    meters[i] = facts_of(*unit).meters;
  }
  header.report.unit = unit_named(names[0]);
  if (meters.x == meters.y && meters.x == meters.z)
    return;
  for (int i = 1; i < 3; ++i) {
    header.frame.origin[i] *= meters[i] / meters.x;
    for (Vec3& axis : header.frame.axes)
      axis[i] *= meters[i] / meters.x;
  }
  header.report.notes.emplace_back("the axes have different units, and are converted to that of the first");
}

inline std::string nrrd_frame(const Nrrd_fields& fields) {
  const std::string_view space = fields.has("space") ? fields.text("space") : "";
  return is_one_of(space, {"ras", "right-anterior-superior"})   ? "RAS"
         : is_one_of(space, {"las", "left-anterior-superior"})  ? "LAS"
         : is_one_of(space, {"lps", "left-posterior-superior"}) ? "LPS"
                                                                : "";
}

/// `axes` are the three of the `dimension` that lie in space.
inline void place_nrrd(const Nrrd_fields& fields, std::size_t dimension,
                       const std::array<std::size_t, 3>& axes, Image_header& header) {
  const auto per_axis = [&](const std::string& name) {
    return fields.has(name) ? fields.numbers(name, dimension) : std::vector<double>(dimension, std::nan(""));
  };
  if (fields.has("space directions")) {
    const std::vector<double> d = fields.numbers("space directions", 3 * dimension);
    for (int axis = 0; axis < 3; ++axis)
      header.frame.axes[axis] = {d[3 * axes[axis]], d[3 * axes[axis] + 1], d[3 * axes[axis] + 2]};
  } else {
    const std::vector<double> spacings = per_axis("spacings"), starts = per_axis("axis mins"),
                              ends = per_axis("axis maxs");
    std::string_view centres = fields.has("centers")      ? fields.text("centers")
                               : fields.has("centerings") ? fields.text("centerings")
                                                          : "";
    std::vector<bool> is_node(dimension);
    for (std::size_t i = 0; i < dimension; ++i)
      is_node[i] = is_word(take_word(centres), "node");
    Vec3 spacing;
    for (int axis = 0; axis < 3; ++axis) {
      const std::size_t a = axes[axis];
      spacing[axis] = is_nan(spacings[a]) ? (ends[a] - starts[a]) / (header.size[axis] - (is_node[a] ? 1 : 0))
                                          : spacings[a];
    }
    header.set_spacing(spacing);
    for (int axis = 0; axis < 3; ++axis)
      if (!is_nan(starts[axes[axis]]))
        header.frame.origin[axis] =
            starts[axes[axis]] + (is_node[axes[axis]] ? 0 : header.frame.axes[axis][axis] / 2);
  }
  if (fields.has("space origin"))
    if (const std::vector<double> o = fields.numbers("space origin", 3); !is_nan(o[0]))
      header.frame.origin = {o[0], o[1], o[2]};

  header.report.frame = nrrd_frame(fields);
  note_nrrd_unit(fields, axes, header);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PLACE_NRRD_H
