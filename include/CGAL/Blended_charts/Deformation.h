// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_DEFORMATION_H
#define CGAL_BLENDED_CHARTS_DEFORMATION_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Strain.h>
#include <CGAL/Blended_charts/internal/elasticity/Membrane.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

#include <array>
#include <cmath>
#include <optional>
#include <utility>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsElasticity
/// The map between two states of a surface that keeps each location, with its strain and its elastic energy.
/// The material is a Saint Venant-Kirchhoff membrane: it resists stretching and shear, but not bending.
///
/// A copy of a surface keeps its shape when the proxy moves, so it can serve as the rest state. Calls see the
/// two surfaces as they then are, and are safe from many threads.
///
/// \tparam Surface a `Blended_chart_surface`
template <class Surface>
class Deformation {
public:
  /// \param rest the state with no strain
  /// \param deformed the other. Both must outlive this object. Their proxies must list the same faces with
  /// the same corners; all else may differ.
  /// \param np an optional sequence of named parameters among those below
  ///
  /// \cgalNamedParamsBegin
  ///   \cgalParamNBegin{young_modulus}
  ///     \cgalParamDescription{Young's modulus times the thickness of the sheet}
  ///     \cgalParamType{`double`}
  ///     \cgalParamDefault{1}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{poisson_ratio}
  ///     \cgalParamDescription{Poisson's ratio: above -1 and at most 0.5}
  ///     \cgalParamType{`double`}
  ///     \cgalParamDefault{0.5 as for rubber}
  ///   \cgalParamNEnd
  ///   \cgalParamNBegin{samples_per_face}
  ///     \cgalParamDescription{the points of each face on which the energy is summed; rounded up to a square}
  ///     \cgalParamType{`int`}
  ///     \cgalParamDefault{256}
  ///   \cgalParamNEnd
  /// \cgalNamedParamsEnd
  ///
  /// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
  ///
  /// \throws Invalid_parameter if the states differ in their connectivity, `rest` has degree 0, or a parameter
  /// is out of range.
  template <class NamedParameters = parameters::Default_named_parameters>
  Deformation(const Surface& rest, const Surface& deformed,
              const NamedParameters& np = CGAL::parameters::default_values())
      : m_rest(&rest), m_deformed(&deformed), m_membrane(internal::Membrane::from(np)) {
    internal::warn_of_unread<internal::names::membrane>(np);
    internal::check_states(rest_core(), deformed_core());
  }

  /// A temporary cannot serve as a state.
  template <class... NamedParameters>
  Deformation(const Surface&& rest, const Surface& deformed, const NamedParameters&... np) = delete;
  /// A temporary cannot serve as a state.
  template <class... NamedParameters>
  Deformation(const Surface& rest, const Surface&& deformed, const NamedParameters&... np) = delete;

  /// The strain at a location of the deformed state. At a vertex it is the limit from within the face.
  /// \throws Invalid_parameter if the location is not on the proxy, or the rest state has no tangent plane there.
  template <class FT = double>
  Strain<typename Surface::Geom_traits>
  strain(const std::pair<typename Surface::face_descriptor, std::array<FT, 3>>& location) const {
    using namespace internal;
    Location at = to_location(Access::numbering(*m_deformed), location);
    if (rest_core().number_of_faces() != deformed_core().number_of_faces())
      check_states(rest_core(), deformed_core());
    // At a vertex the face's two edges may be in line.
    constexpr double margin = 1e-13;
    for (double& b : at.barycentric)
      b = margin + (1 - 3 * margin) * b;
    const Point_jet<1> before = evaluate<1>(rest_core(), at), after = evaluate<1>(deformed_core(), at);
    const std::optional<Rest_frame> frame = Rest_frame::of(before);
    if (!frame)
      throw Invalid_parameter(message("the rest state has no tangent plane at ", before[0]));
    const Plane_tensor tensor = green_lagrange(frame->along_tangents(after[1], after[2]));
    const auto [x, y] = frame->along_tangents(before[1], before[2]);
    const auto [least, greatest] = tensor.eigenvalues();
    const double c = std::cos(tensor.angle()), s = std::sin(tensor.angle());
    using Vector = typename Surface::Vector_3;
    return {least, greatest, from_vec3<Vector>(s * x - c * y), from_vec3<Vector>(c * x + s * y),
            m_membrane.material().energy_density(tensor)};
  }

  /// The integral of the energy density over the rest state. It takes time in proportion to the samples.
  double energy() const {
    internal::check_states(rest_core(), deformed_core());
    return m_membrane.energy(rest_core(), deformed_core());
  }

private:
  const internal::Surface_core& rest_core() const { return internal::Access::core(*m_rest); }
  const internal::Surface_core& deformed_core() const { return internal::Access::core(*m_deformed); }

  const Surface *m_rest, *m_deformed;
  internal::Membrane m_membrane;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_DEFORMATION_H
