// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_ARRAY_H
#define BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_ARRAY_H

#include <pybind11/pybind11.h>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <vector>

namespace bcs::python {

namespace py = pybind11;

/// A NumPy array of `T` in C order, which the Python half of the module has converted and checked. It is
/// reached through the buffer protocol, so that one build serves NumPy 1 and 2 with any pybind11.
///
/// Making and destroying one needs the interpreter's lock. Its elements do not.
template <class T>
class Array {
public:
  /// \param columns how many elements each row must have; zero takes any shape
  explicit Array(const py::object& array, std::size_t columns = 0)
      : m_array(array), m_buffer(m_array.request(!std::is_const_v<T>)) {
    if (m_buffer.itemsize != sizeof(T) || m_buffer.ndim == 0 ||
        PyBuffer_IsContiguous(m_buffer.view(), 'C') == 0 || (columns > 0 && size() != columns * rows()))
      throw py::type_error("the array does not have the layout that was agreed");
  }

  /// A new one, whose elements are yet to be set.
  template <class... Extents>
  static Array empty(Extents... extents) {
    return Array(py::module_::import("numpy").attr("empty")(py::make_tuple(extents...),
                                                            py::format_descriptor<T>::format()));
  }

  std::size_t extent(std::size_t axis) const { return std::size_t(m_buffer.shape.at(axis)); }
  std::size_t rows() const { return extent(0); }
  std::size_t size() const { return std::size_t(m_buffer.size); }
  T* data() const { return static_cast<T*>(m_buffer.ptr); }
  T& operator[](std::size_t i) const { return data()[i]; }
  const py::object& object() const { return m_array; }

private:
  py::buffer m_array;
  py::buffer_info m_buffer;
};

/// The rows of an array of three columns, as points or vectors.
template <class Triple>
std::vector<Triple> to_triples(const py::object& object) {
  const Array<const double> array(object, 3);
  std::vector<Triple> triples;
  triples.reserve(array.rows());
  for (std::size_t i = 0; i < array.size(); i += 3)
    triples.emplace_back(array[i], array[i + 1], array[i + 2]);
  return triples;
}

/// An array with a row for each of `triples`, which are points, vectors or triangles.
template <class T, class Triple>
py::object from_triples(const std::vector<Triple>& triples) {
  const auto array = Array<T>::empty(triples.size(), 3);
  for (std::size_t i = 0; i < triples.size(); ++i)
    for (int k = 0; k < 3; ++k)
      array[3 * i + k] = T(triples[i][k]);
  return array.object();
}

template <class T>
py::object from_values(const std::vector<T>& values) {
  const auto array = Array<T>::empty(values.size());
  std::copy(values.begin(), values.end(), array.data());
  return array.object();
}

} // namespace bcs::python

#endif // BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_ARRAY_H
