// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATION_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATION_OPTIONS_H

#include <CGAL/Blended_charts/internal/fit/Fit_options.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>

#include <memory>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// The most faces that a search uses unless told otherwise.
inline constexpr std::size_t default_face_budget = 20'000;

struct Approximation_options {
  /// The faces of the proxy, or with a tolerance the most that it may have.
  std::optional<std::size_t> faces;
  std::optional<double> tolerance, smoothing;
  std::optional<Triangles> initial_proxy;
  bool adapt_to_fit = true;
  /// Whether the plain corners of the input's borders become corners, though they are not marked.
  bool finds_corners = true;
  /// Whether to look for the regions that lie on elementary surfaces.
  bool finds_primitives = false;
  int degree = Surface_core::default_degree;
  double patch_scale = Surface_core::default_patch_scale;
  std::shared_ptr<const Chart_model> model;
  Fit_options fit;

  /// Whether the number of faces is for the refinement to choose, and the most that it may.
  bool may_refine() const { return tolerance || !(faces || initial_proxy); }
  std::size_t face_budget() const { return faces.value_or(default_face_budget); }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATION_OPTIONS_H
