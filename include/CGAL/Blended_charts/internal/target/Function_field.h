// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FUNCTION_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FUNCTION_FIELD_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/compiles.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <exception>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What a user's `ImplicitFunction` offers on points of type `Point`.
template <class Function, class Point>
struct Function_traits {
  using Vector = typename Kernel_traits<Point>::Kernel::Vector_3;

  template <class F>
  using Value = decltype(std::declval<const F&>()(std::declval<const Point&>()));
  template <class F>
  using Number = decltype(Value<F>(0.0) - Value<F>(0.0),
                          std::enable_if_t<!std::is_same_v<std::decay_t<Value<F>>, bool>>());
  template <class F>
  using Gradient = decltype(std::declval<const F&>().gradient(std::declval<const Point&>()).x());
  template <class F>
  using Hessian = decltype(std::declval<const F&>().hessian(std::declval<const Point&>()));
  template <class F, class... Outputs>
  using Batch = decltype(std::declval<const F&>().evaluate(std::declval<const std::vector<Point>&>(),
                                                           std::declval<Outputs&>()...));
  template <class F>
  using Thread_safe = std::enable_if_t<F::is_thread_safe>;
  template <class F>
  using Float_value = std::enable_if_t<std::is_same_v<std::decay_t<Value<F>>, float>>;

  static constexpr bool is_model = compiles<Number, Function>;
  static constexpr bool has_gradient = compiles<Gradient, Function>;
  static constexpr bool has_hessian = compiles<Hessian, Function>;
  static constexpr bool has_batch = compiles<Batch, Function, std::vector<double>>;
  static constexpr bool has_batch_gradients =
      compiles<Batch, Function, std::vector<double>, std::vector<Vector>>;
  static constexpr bool is_thread_safe = compiles<Thread_safe, Function>;
  static constexpr bool is_float =
      compiles<Float_value, Function> || std::is_same_v<typename Kernel_traits<Point>::Kernel::FT, float>;
};

/// A user's `ImplicitFunction` as a field. `Function` may be a reference.
template <class Point, class Function>
class Function_field final : public Field {
  using Traits = Function_traits<std::decay_t<Function>, Point>;

public:
  explicit Function_field(Function function, bool thread_safe = Traits::is_thread_safe)
      : m_function(std::forward<Function>(function)), m_thread_safe(thread_safe) {}

  Abilities abilities() const override {
    return {Traits::has_gradient || Traits::has_batch_gradients, Traits::has_hessian, m_thread_safe,
            Traits::is_float ? double(std::numeric_limits<float>::epsilon())
                             : std::numeric_limits<double>::epsilon()};
  }

  void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3> gradients,
                Span<Sym3> hessians) const override {
    std::vector<Point> converted;
    converted.reserve(points.size());
    for (const Vec3& point : points)
      converted.push_back(from_vec3<Point>(point));
    try {
      ask(converted, values, gradients, hessians);
    } catch (const Cancelled&) {
      throw; // from a function that calls the package in its turn
    } catch (const std::exception& error) {
      std::throw_with_nested(Invalid_target(message("the target threw an exception: ", error.what())));
    } catch (...) {
      std::throw_with_nested(Invalid_target("the target threw an exception"));
    }
  }

private:
  void ask(const std::vector<Point>& points, Span<double> values, [[maybe_unused]] Span<Vec3> gradients,
           [[maybe_unused]] Span<Sym3> hessians) const {
    if constexpr (Traits::has_batch || Traits::has_batch_gradients) {
      std::vector<double> batch(points.size());
      if constexpr (Traits::has_batch_gradients) {
        std::vector<typename Traits::Vector> vectors(gradients.size());
        m_function.evaluate(points, batch, vectors);
        for (std::size_t i = 0; i < gradients.size(); ++i)
          gradients[i] = to_vec3(vectors.at(i));
      } else {
        m_function.evaluate(points, batch);
      }
      for (std::size_t i = 0; i < points.size(); ++i)
        values[i] = batch.at(i);
    } else {
      for (std::size_t i = 0; i < points.size(); ++i)
        values[i] = as_double(m_function(points[i]));
    }
    if constexpr (Traits::has_gradient && !Traits::has_batch_gradients)
      for (std::size_t i = 0; i < gradients.size(); ++i)
        gradients[i] = to_vec3(m_function.gradient(points[i]));
    if constexpr (Traits::has_hessian)
      for (std::size_t i = 0; i < hessians.size(); ++i)
        hessians[i] = to_sym3(m_function.hessian(points[i]));
  }

  template <class Number>
  static double as_double(const Number& number) {
    if constexpr (std::is_arithmetic_v<Number>)
      return static_cast<double>(number);
    else
      return CGAL::to_double(number);
  }

  template <class Matrix>
  static Sym3 to_sym3(const Matrix& matrix) {
    const auto at = [&](int i, int j) {
      if constexpr (std::is_invocable_v<const Matrix&, int, int>)
        return as_double(matrix(i, j));
      else
        return as_double(matrix[i][j]);
    };
    return {at(0, 0), at(0, 1), at(0, 2), at(1, 1), at(1, 2), at(2, 2)};
  }

  Function m_function;
  bool m_thread_safe;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FUNCTION_FIELD_H
