// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_TORCH_FUNCTION_H
#define CGAL_BLENDED_CHARTS_TARGETS_TORCH_FUNCTION_H

#include <CGAL/Blended_charts/internal/target/Field_handle.h>
#include <CGAL/Blended_charts/internal/target/Torch_field.h>

#include <memory>
#include <string>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// A neural field: a TorchScript module whose `forward` maps a tensor of `N x 3` points to `N` or `N x 1`
/// values. It is asked in batches, in the number type of its weights, and gives its own gradients.
///
/// Put it in a `Bounded_function` to make a proxy. This header needs libtorch: the CMake component `Torch`.
///
/// \warning A model file holds code, which runs with the rights of your program. Load only files that you
/// trust.
///
/// \cgalModels{ImplicitFunction}
class Torch_function : public internal::Field_handle {
public:
  /// Loads a module that `torch.jit.save()` wrote, to run on the CPU.
  /// \throws File_error if the file holds no such module.
  /// \throws Invalid_target if the module does not map points to values.
  explicit Torch_function(const std::string& path)
      : Field_handle(std::make_shared<internal::Torch_field>(path)) {}

  /// Uses a copy of `module`, on the device that its weights are on.
  /// \throws Invalid_target if the module does not map points to values.
  explicit Torch_function(const torch::jit::Module& module)
      : Field_handle(std::make_shared<internal::Torch_field>(module)) {}
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_TORCH_FUNCTION_H
