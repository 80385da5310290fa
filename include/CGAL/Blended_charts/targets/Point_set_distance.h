// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_POINT_SET_DISTANCE_H
#define CGAL_BLENDED_CHARTS_TARGETS_POINT_SET_DISTANCE_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/points/to_cloud.h>
#include <CGAL/Blended_charts/internal/solids/reconstruct_solid.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>
#include <CGAL/Blended_charts/internal/target/make_target.h>
#include <CGAL/Blended_charts/parameters.h>

#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// The signed distance to the surface that a point cloud samples, with or without normals. Outliers are
/// dropped, and noise is measured and averaged over as many neighbours as the shape allows. Small gaps are
/// closed; an open scan keeps its border; a thin wall keeps both its sides. The distance is positive outside
/// a closed surface, and else on the side of the given normals. Copies are cheap, and do not refer to the
/// points.
///
/// This header is not part of `<CGAL/Blended_charts.h>`, because it is slow to compile.
///
/// \cgalModels{ImplicitFunction}
class Point_set_distance : public internal::Target_handle {
public:
  /// Finds the surface, from a random choice of 300,000 points if there are more.
  ///
  /// \param points a range of points, or of keys of `point_map`, such as a `CGAL::Point_set_3`
  /// \param np an optional sequence of named parameters among the ones listed below
  ///
  /// \cgalNamedParamsBegin
  /// \cgalParamNBegin{point_map}
  ///   \cgalParamDescription{the point of each element}
  ///   \cgalParamType{a model of `ReadablePropertyMap` whose values are a kernel's `Point_3`}
  ///   \cgalParamDefault{the element itself; for a `CGAL::Point_set_3` its own map}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{normal_map}
  ///   \cgalParamDescription{the normal of each element; it tells the two sides of the surface apart}
  ///   \cgalParamType{a model of `ReadablePropertyMap` whose values are a kernel's `Vector_3`}
  ///   \cgalParamDefault{none; for a `CGAL::Point_set_3` its own map}
  ///   \cgalParamExtra{Normals are a hint: they are tested against the points, and turned where they disagree.}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{number_of_neighbors}
  ///   \cgalParamDescription{the points that are averaged at each place; more is smoother}
  ///   \cgalParamType{`int` from 8 to 4096}
  ///   \cgalParamDefault{chosen at each place from the noise and the shape}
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
  /// \cgalParamNBegin{crop_box}
  ///   \cgalParamDescription{the box outside which all is cut away; see \ref solvers}
  ///   \cgalParamType{`Bbox_3`}
  ///   \cgalParamDefault{none}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{close_borders}
  ///   \cgalParamDescription{fills each hole, and caps what the box cuts; distances leave that area out}
  ///   \cgalParamType{`bool`}
  ///   \cgalParamDefault{`false`}
  /// \cgalParamNEnd
  /// \cgalNamedParamsEnd
  ///
  /// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
  ///
  /// \throws Invalid_target if a point is not finite, or the points are fewer than 16 or lie near no surface,
  /// or if they seem to be longitudes and latitudes beside heights, or if no filling can close their surface.
  /// \throws Invalid_parameter if a parameter is out of range, or the box holds no point.
  template <class PointRange, class NamedParameters = parameters::Default_named_parameters,
            class = decltype(std::begin(std::declval<const PointRange&>()))>
  explicit Point_set_distance(const PointRange& points,
                              const NamedParameters& np = CGAL::parameters::default_values())
      : Point_set_distance(internal::with_threads_of(np, [&] {
          const std::size_t neighbors = internal::number_of_neighbors_of(np);
          std::vector<Notice> notices;
          internal::Reconstruction made = internal::reconstruct_solid<Epick>(
              internal::to_cloud(points, np), neighbors, internal::Solid_options::from(np), notices);
          return Point_set_distance(std::move(made), neighbors, std::move(notices));
        })) {
    internal::warn_of_unread<internal::names::parts, internal::names::solid, internal::tag::point_map,
                             internal::tag::normal_map, internal::tag::number_of_neighbors,
                             internal::names::threads>(np);
  }

  /// The standard deviation of the points from the surface, as it was measured.
  double noise() const { return m_noise; }

  /// The number of points that were dropped for being far from the surface.
  std::size_t number_of_outliers() const { return m_outliers; }

  /// The share of the given normals, from 0 to 1, that disagreed with the points and were turned.
  double share_of_turned_normals() const { return m_turned_normals; }

  /// Whether the surface was cut open because no choice of its side agrees all round, as on a Möbius strip.
  bool is_slit() const { return m_is_slit; }

  /// What was kept and what was left out.
  const Selection_report& selection() const { return m_selection; }

  /// What was left out of the surface and made up, in words. Show them to the user.
  const std::vector<Notice>& notices() const { return m_notices; }

private:
  Point_set_distance(internal::Reconstruction result, std::size_t neighbors, std::vector<Notice> notices)
      : Target_handle(
            internal::make_mesh_target(std::move(result.mesh), internal::take_source(result, neighbors))),
        m_noise(result.noise), m_outliers(result.outliers), m_selection(result.selection),
        m_turned_normals(result.turned_normals), m_is_slit(result.is_slit), m_notices(std::move(notices)) {}

  double m_noise;
  std::size_t m_outliers;
  Selection_report m_selection;
  double m_turned_normals;
  bool m_is_slit;
  std::vector<Notice> m_notices;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_POINT_SET_DISTANCE_H
