// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_BOUNDED_FUNCTION_H
#define CGAL_BLENDED_CHARTS_TARGETS_BOUNDED_FUNCTION_H

#include <CGAL/Blended_charts/Inside.h>
#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/internal/contour/bounded_target.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>
#include <CGAL/Blended_charts/internal/target/held_field.h>
#include <CGAL/Blended_charts/parameters.h>

#include <CGAL/Bbox_3.h>

#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// A level set of any function within a box, as a target from which a proxy can be made. The function need
/// not be a distance. The surface gets a border where the box cuts it, and its normals point toward higher
/// values. The value at a point is the function's minus the iso value. Both are reversed if the solid lies
/// above the iso value and is capped, or is said to by `inside`. Copies are cheap.
///
/// \cgalModels{ImplicitFunction}
class Bounded_function : public internal::Target_handle {
public:
  /// Finds the surface, which typically takes a million values of the function, in batches.
  ///
  /// \param function a model of `ImplicitFunction`; it is copied, unless it is wrapped in `std::cref()`
  /// \param box the region in which to look; the fit also asks just outside it, where the function may be NaN
  /// \param np an optional sequence of named parameters among the ones listed below
  ///
  /// \cgalNamedParamsBegin
  /// \cgalParamNBegin{iso_value}
  ///   \cgalParamDescription{the value of the function on the surface}
  ///   \cgalParamType{`double`}
  ///   \cgalParamDefault{0}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{grid_resolution}
  ///   \cgalParamDescription{at least so many cells of the contouring grid lie along the longest side of the box}
  ///   \cgalParamType{`int` from 2 to `limits::grid_resolution`}
  ///   \cgalParamDefault{the grid is halved until the surface is dense and its topology has settled}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{number_of_parts}
  ///   \cgalParamDescription{keeps so many parts of the surface, those of the largest area}
  ///   \cgalParamType{a positive integer}
  ///   \cgalParamDefault{all}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{fill_cavities}
  ///   \cgalParamDescription{removes each part that lies within another}
  ///   \cgalParamType{`bool`}
  ///   \cgalParamDefault{`false`}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{close_borders}
  ///   \cgalParamDescription{caps the solid where the box cuts it, by exact planes with sharp rims; see \ref targets_choosing}
  ///   \cgalParamType{`bool`}
  ///   \cgalParamDefault{`false`}
  ///   \cgalParamExtra{If there are caps, the value at a point is only roughly the distance to the capped solid.}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{inside}
  ///   \cgalParamDescription{the side of the iso value that is solid; normals point away from it}
  ///   \cgalParamType{`Inside`}
  ///   \cgalParamDefault{`Inside::below`; for caps it is guessed from the walls of the box: see \ref targets_choosing}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{is_thread_safe}
  ///   \cgalParamDescription{whether the function may be called from several threads at once}
  ///   \cgalParamType{`bool`}
  ///   \cgalParamDefault{the function's static member `is_thread_safe` if it has one; else `false`}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{geom_traits}
  ///   \cgalParamDescription{the kernel whose points the function is given}
  ///   \cgalParamType{a model of `Kernel`}
  ///   \cgalParamDefault{that of the function's argument; `Simple_cartesian<double>` if it has several signatures}
  /// \cgalParamNEnd
  /// \cgalNamedParamsEnd
  ///
  /// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
  ///
  /// \throws Invalid_parameter if the box is empty or not finite, or a parameter is out of range.
  /// \throws Invalid_target if the function does not cross the iso value in the box, is not a number there,
  /// changes its sign through a pole, or throws.
  template <class ImplicitFunction, class NamedParameters = parameters::Default_named_parameters>
  Bounded_function(const ImplicitFunction& function, const Bbox_3& box,
                   const NamedParameters& np = CGAL::parameters::default_values())
      : Bounded_function(internal::with_threads_of(np, [&] {
          return internal::bounded_target(internal::held_field(function, np), internal::to_box(box),
                                          internal::Contour_options::from(np));
        })) {
    internal::warn_of_unread<internal::names::contour, internal::tag::is_thread_safe,
                             internal::names::threads>(np);
  }

  /// What was kept and what was left out.
  const Selection_report& selection() const { return m_selection; }

  /// What was left out, guessed or may have been missed, in words. Show them to the user.
  const std::vector<Notice>& notices() const { return m_notices; }

private:
  explicit Bounded_function(const internal::Bounded_target& made)
      : Target_handle(made.target), m_selection(made.selection), m_notices(made.notices) {}

  Selection_report m_selection;
  std::vector<Notice> m_notices;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_BOUNDED_FUNCTION_H
