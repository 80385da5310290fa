// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_MODEL_CODES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_MODEL_CODES_H

#include <CGAL/Blended_charts/internal/basis/Chart_model.h>
#include <CGAL/Blended_charts/internal/bcs/Bcs_header.h>

#include <variant>

namespace CGAL::Blended_charts::internal {

// The codes are those of the file format, and must not follow the order of any type list.

inline Model_codes codes_of(const Chart_model& model) {
  struct Namer {
    Model_codes codes;
    void name(std::uint8_t blending, double parameter) {
      codes.blending = blending;
      codes.blending_parameter = parameter;
    }
    void operator()(const Smooth_transition_blending& blending) { name(0, blending.overlap()); }
    void operator()(const Trigonometric_blending& blending) { name(1, blending.overlap()); }
    void operator()(const Barycentric_blending&) { name(2, 0); }
    void operator()(const Exponential_blending& blending) { name(3, blending.base()); }
    void operator()(const Equilateral_one_ring_parameterization&) { codes.parameterization = 0; }
    void operator()(const Conformal_one_ring_parameterization&) { codes.parameterization = 1; }
  } namer;
  if (const auto blending = model.known_blending())
    std::visit(namer, blending->get());
  if (const auto parameterization = model.known_parameterization())
    std::visit(namer, parameterization->get());
  return namer.codes;
}

[[noreturn]] inline void refuse_model_code(const Source& file, std::uint8_t code, const char* what) {
  if (code == Model_codes::own)
    file.fail("the surface has a ", what, " of its author's own, which must be passed as parameters::", what,
              "()");
  file.fail("the file is damaged: no ", what, " has the code ", int(code));
}

inline Any_blending blending_named(const Source& file, const Model_codes& codes) {
  switch (codes.blending) {
  case 0:
    return Smooth_transition_blending(codes.blending_parameter);
  case 1:
    return Trigonometric_blending(codes.blending_parameter);
  case 2:
    return Barycentric_blending();
  case 3:
    return Exponential_blending(codes.blending_parameter);
  default:
    refuse_model_code(file, codes.blending, "blending");
  }
}

inline Any_one_ring_parameterization parameterization_named(const Source& file, const Model_codes& codes) {
  if (codes.parameterization > 1)
    refuse_model_code(file, codes.parameterization, "parameterization");
  if (codes.parameterization == 1)
    return Conformal_one_ring_parameterization();
  return Equilateral_one_ring_parameterization();
}

/// Refuses a model that the caller gave, if it is not the one that the file names.
inline void check_model(const Source& file, const Model_codes& named, const Chart_model& model) {
  const Model_codes given = codes_of(model);
  if (given.blending != named.blending || given.blending_parameter != named.blending_parameter)
    file.fail("the surface was written with another blending than the one that is passed");
  if (given.parameterization != named.parameterization)
    file.fail("the surface was written with another parameterization than the one that is passed");
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_MODEL_CODES_H
