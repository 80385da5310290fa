// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TORCH_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TORCH_FIELD_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <ATen/ops/empty.h>
#include <torch/csrc/autograd/autograd.h>
#include <torch/csrc/jit/python/update_graph_executor_opt.h>
#include <torch/csrc/jit/serialization/import.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <limits>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// A TorchScript module that maps a batch of points to their values.
class Torch_field : public Field {
public:
  explicit Torch_field(const std::string& path) : Torch_field(load(path)) {}

  explicit Torch_field(const torch::jit::Module& module) : m_module(module.deepcopy()) {
    m_module.eval();
    for (const at::Tensor& tensor : m_module.buffers())
      adopt_type(tensor);
    for (const at::Tensor& tensor : m_module.parameters()) {
      adopt_type(tensor);
      tensor.set_requires_grad(false);
    }
    // Two points show whether the shapes are right, and whether a gradient can flow.
    const std::array<Vec3, 2> points{};
    guarded([&] { m_has_gradient = forward(to_tensor(points).requires_grad_()).requires_grad(); });
  }

  Abilities abilities() const override {
    return {m_has_gradient, false, false,
            m_type == at::kDouble ? std::numeric_limits<double>::epsilon()
                                  : std::numeric_limits<float>::epsilon()};
  }

  void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3> gradients,
                Span<Sym3>) const override {
    for (std::size_t first = 0; first < points.size(); first += batch) {
      const std::size_t count = (std::min)(batch, points.size() - first);
      guarded([&] {
        evaluate_batch(points.part(first, count), values.part(first, count), gradients.part(first, count));
      });
    }
  }

private:
  /// The points of one call. More saves overhead, and keeps more activations in memory.
  static constexpr std::size_t batch = 4096;

  /// The line that names the cause, which in a trace of TorchScript is the last.
  static std::string cause_of(const std::exception& error) {
    const auto* own = dynamic_cast<const c10::Error*>(&error);
    std::string_view text = own != nullptr ? own->what_without_backtrace() : error.what();
    text = text.substr(0, text.find_last_not_of(" \n") + 1);
    return on_one_line(text.substr(text.rfind('\n') + 1));
  }

  static torch::jit::Module load(const std::string& path) {
    std::ifstream in(path, std::ios::binary);
    if (!in)
      throw_system_error(path, "cannot open the file", errno);
    try {
      return torch::jit::load(in, at::Device(at::kCPU));
    } catch (const std::exception& error) {
      throw_file_error(path,
                       "this is no TorchScript module, as torch.jit.save() writes one: ", cause_of(error));
    }
  }

  template <class Job>
  static void guarded(const Job& job) {
    // The optimiser would profile and compile again for each new size of batch.
    const torch::jit::GraphOptimizerEnabledGuard no_optimizer(false);
    const c10::AutoGradMode with_gradients(true);
    try {
      job();
    } catch (const Error&) {
      throw;
    } catch (const std::exception& error) {
      std::throw_with_nested(
          Invalid_target("the network failed on a batch of N x 3 points: " + cause_of(error)));
    }
  }

  void adopt_type(const at::Tensor& tensor) {
    m_device = tensor.device();
    if (tensor.is_floating_point())
      m_type = tensor.scalar_type();
  }

  at::Tensor to_tensor(Span<const Vec3> points) const {
    const at::Tensor tensor = at::empty({std::int64_t(points.size()), 3}, at::kDouble);
    auto* data = tensor.data_ptr<double>();
    for (const Vec3& point : points)
      for (int axis = 0; axis < 3; ++axis)
        *data++ = point[axis];
    return tensor.to(m_device, m_type);
  }

  static at::Tensor to_doubles(const at::Tensor& tensor) {
    return tensor.detach().to(at::kCPU, at::kDouble).contiguous();
  }

  at::Tensor forward(const at::Tensor& input) const {
    const c10::IValue output = m_module.get_method("forward")({input});
    if (!output.isTensor())
      throw Invalid_target("the network must return one tensor, not a " + output.tagKind());
    if (output.toTensor().numel() != input.size(0))
      throw Invalid_target(message("the network must return one value per point, but for ", input.size(0),
                                   " points its result has the shape ", output.toTensor().sizes()));
    return output.toTensor();
  }

  void evaluate_batch(Span<const Vec3> points, Span<double> values, Span<Vec3> gradients) const {
    const at::Tensor input = to_tensor(points).requires_grad_(!gradients.empty());
    const at::Tensor output = forward(input);
    std::copy_n(to_doubles(output).data_ptr<double>(), values.size(), values.begin());
    if (gradients.empty())
      return;
    // Each value depends on its own point alone, so the gradient of their sum holds them all.
    const at::Tensor slopes = to_doubles(torch::autograd::grad({output.sum()}, {input})[0]);
    const double* data = slopes.data_ptr<double>();
    for (std::size_t i = 0; i < gradients.size(); ++i)
      gradients[i] = {data[3 * i], data[3 * i + 1], data[3 * i + 2]};
  }

  torch::jit::Module m_module;
  at::Device m_device = at::kCPU;
  at::ScalarType m_type = at::kFloat;
  bool m_has_gradient = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TORCH_FIELD_H
