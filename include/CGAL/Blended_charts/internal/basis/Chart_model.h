// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASIS_CHART_MODEL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASIS_CHART_MODEL_H

#include <CGAL/Blended_charts/blending/Any_blending.h>
#include <CGAL/Blended_charts/internal/numerics/Jet.h>
#include <CGAL/Blended_charts/parameterization/Any_one_ring_parameterization.h>

#include <array>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// Barycentric coordinates as functions of two variables, weights, and one-ring coordinates.
template <int Order>
using Jet_triple = std::array<Jet<Order>, 3>;
template <int Order>
using Jet_pair = std::array<Jet<Order>, 2>;

/// A blending and a parameterization, free of their types.
class Chart_model {
public:
  virtual ~Chart_model() = default;

  /// The weights of a face's corners.
  virtual Jet_triple<0> weights(const Jet_triple<0>& barycentric) const = 0;
  virtual Jet_triple<1> weights(const Jet_triple<1>& barycentric) const = 0;
  virtual Jet_triple<2> weights(const Jet_triple<2>& barycentric) const = 0;
  virtual Jet_triple<3> weights(const Jet_triple<3>& barycentric) const = 0;

  /// The one-ring coordinates; `barycentric[0]` belongs to the ring's vertex.
  virtual Jet_pair<0> coordinates(const One_ring_corner& corner, const Jet_triple<0>& barycentric) const = 0;
  virtual Jet_pair<1> coordinates(const One_ring_corner& corner, const Jet_triple<1>& barycentric) const = 0;
  virtual Jet_pair<2> coordinates(const One_ring_corner& corner, const Jet_triple<2>& barycentric) const = 0;
  virtual Jet_pair<3> coordinates(const One_ring_corner& corner, const Jet_triple<3>& barycentric) const = 0;

  /// The two, if they are among the package's own.
  virtual std::optional<Any_blending> known_blending() const = 0;
  virtual std::optional<Any_one_ring_parameterization> known_parameterization() const = 0;
};

template <class Blending, class Parameterization>
class Chart_model_of final : public Chart_model {
public:
  explicit Chart_model_of(const Blending& blending = Blending(),
                          const Parameterization& parameterization = Parameterization())
      : m_blending(blending), m_parameterization(parameterization) {}

  const Blending& blending() const { return m_blending; }
  const Parameterization& parameterization() const { return m_parameterization; }

  Jet_triple<0> weights(const Jet_triple<0>& b) const override { return m_blending(b); }
  Jet_triple<1> weights(const Jet_triple<1>& b) const override { return m_blending(b); }
  Jet_triple<2> weights(const Jet_triple<2>& b) const override { return m_blending(b); }
  Jet_triple<3> weights(const Jet_triple<3>& b) const override { return m_blending(b); }

  Jet_pair<0> coordinates(const One_ring_corner& c, const Jet_triple<0>& b) const override {
    return m_parameterization(c, b);
  }
  Jet_pair<1> coordinates(const One_ring_corner& c, const Jet_triple<1>& b) const override {
    return m_parameterization(c, b);
  }
  Jet_pair<2> coordinates(const One_ring_corner& c, const Jet_triple<2>& b) const override {
    return m_parameterization(c, b);
  }
  Jet_pair<3> coordinates(const One_ring_corner& c, const Jet_triple<3>& b) const override {
    return m_parameterization(c, b);
  }

  std::optional<Any_blending> known_blending() const override { return as<Any_blending>(m_blending); }
  std::optional<Any_one_ring_parameterization> known_parameterization() const override {
    return as<Any_one_ring_parameterization>(m_parameterization);
  }

private:
  template <class Any, class Model>
  static std::optional<Any> as([[maybe_unused]] const Model& model) {
    if constexpr (std::is_same_v<Model, Any> || is_alternative<Model, typename Any::Variant>)
      return Any(model);
    else
      return std::nullopt;
  }

  Blending m_blending;
  Parameterization m_parameterization;
};

#ifdef CGAL_BLENDED_CHARTS_COMPILED
extern template class Chart_model_of<Smooth_transition_blending, Equilateral_one_ring_parameterization>;
extern template class Chart_model_of<Any_blending, Any_one_ring_parameterization>;
#endif

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASIS_CHART_MODEL_H
