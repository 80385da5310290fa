// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_OPTIONS_H

#include <CGAL/Blended_charts/Inside.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/caps/crop.h>
#include <CGAL/Blended_charts/internal/caps/crop_box_of.h>
#include <CGAL/Blended_charts/internal/contour/Part_choice.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/limits.h>

#include <cmath>
#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Which level set to contour, how finely, and what to keep of it. What is not given is chosen from the data.
struct Contour_options {
  std::optional<double> iso_value = {};
  /// The cells along the longest side of the box.
  std::optional<double> resolution = {};
  Part_choice parts = {};
  /// Whether to cap the surface where the box or the image cuts it.
  bool closes = false;
  /// For an image: the values of the object's voxels, and whether narrow handles stay.
  std::vector<double> labels = {};
  bool keeps_handles = false;
  std::optional<Inside> inside = {};
  /// For an image: the box in space to which it is cropped.
  std::optional<Box> crop_box = {};
  /// For a function: whether its creases stop a cell short of the borders.
  bool spares_borders = false;

  /// \throws Invalid_parameter for an integer that a double might round.
  template <class Number>
  static double exact_label(Number label) {
    if constexpr (std::is_integral_v<Number> && sizeof(Number) >= sizeof(double))
      if (constexpr auto largest = Number(1) << 53U;
          label > largest || (std::is_signed_v<Number> && label < -largest))
        throw Invalid_parameter(
            message("the label ", label, " is beyond 2^53, where labels are no longer exact"));
    return double(label);
  }

  template <class NamedParameters>
  static Contour_options from(const NamedParameters& np) {
    Contour_options options;
    read_parameter<tag::iso_value>(np, options.iso_value);
    read_parameter<tag::grid_resolution>(np, options.resolution);
    options.parts = Part_choice::from(np);
    read_parameter<tag::close_borders>(np, options.closes);
    if_given<tag::labels>(np, [&](const auto& labels) {
      if constexpr (std::is_arithmetic_v<std::decay_t<decltype(labels)>>)
        options.labels = {exact_label(labels)};
      else
        for (const auto label : labels)
          options.labels.push_back(exact_label(label));
    });
    read_parameter<tag::keep_handles>(np, options.keeps_handles);
    read_parameter<tag::inside>(np, options.inside);
    options.crop_box = crop_box_of(np);
    return options;
  }

  void check() const {
    if (crop_box)
      check_box(*crop_box);
    if (iso_value && !labels.empty())
      throw Invalid_parameter("either labels or an iso value choose the object, not both");
    if (inside && !labels.empty())
      throw Invalid_parameter("labels are the object, so they take no side as the inside");
    if (iso_value && !is_finite(*iso_value))
      throw Invalid_parameter(message("the iso value must be finite, not ", *iso_value));
    if (resolution && !(is_finite(*resolution) && *resolution >= 2 && *resolution <= limits::grid_resolution))
      throw Invalid_parameter(message("the grid resolution must be between 2 and ", limits::grid_resolution,
                                      ", not ", *resolution));
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_OPTIONS_H
