// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_BATCHED_FUNCTION_H
#define BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_BATCHED_FUNCTION_H

#include "Array.h"
#include "Work.h"

#include <common/types.h>

#include <vector>

namespace bcs::python {

/// A Python function of an array of points, as an `ImplicitFunction`. It is not thread safe, so the library
/// calls it on the job's own thread, where the user's contexts hold, such as `torch.no_grad()`.
///
/// \tparam Number the precision of the values, by which the library chooses the steps of its differences
template <class Number>
class Batched_function {
public:
  /// The work and both functions must outlive this and its copies.
  Batched_function(Work& work, py::handle values, py::handle gradients)
      : m_work(&work), m_values(values), m_gradients(gradients) {}

  Number operator()(const Point_3& point) const {
    std::vector<double> value(1);
    evaluate({point}, value);
    return Number(value[0]);
  }

  void evaluate(const std::vector<Point_3>& points, std::vector<double>& values) const {
    m_work->call_python([&] {
      const Array<const double> answers(m_values(from_triples<double>(points)), 1);
      values.assign(answers.data(), answers.data() + answers.size());
    });
  }

protected:
  void differentiate(const std::vector<Point_3>& points, std::vector<Vector_3>& gradients) const {
    m_work->call_python([&] { gradients = to_triples<Vector_3>(m_gradients(from_triples<double>(points))); });
  }

private:
  Work* m_work;
  // They are not counted, since copies are made without the interpreter's lock.
  py::handle m_values, m_gradients;
};

template <class Number>
class Batched_function_with_gradients : public Batched_function<Number> {
public:
  using Batched_function<Number>::Batched_function;

  void evaluate(const std::vector<Point_3>& points, std::vector<double>& values,
                std::vector<Vector_3>& gradients) const {
    Batched_function<Number>::evaluate(points, values);
    if (!gradients.empty())
      this->differentiate(points, gradients);
  }
};

} // namespace bcs::python

#endif // BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_BATCHED_FUNCTION_H
