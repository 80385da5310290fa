// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_TEXT_H
#define BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_TEXT_H

#include <pybind11/pybind11.h>

#include <string>
#include <vector>

namespace bcs::python {

namespace py = pybind11;

/// A message may quote a file or its name, which need not be UTF-8.
inline py::object to_str(const std::string& text) {
  return py::bytes(text).attr("decode")("utf-8", "replace");
}

inline py::list to_list(const std::vector<std::string>& lines) {
  py::list list;
  for (const std::string& line : lines)
    list.append(to_str(line));
  return list;
}

} // namespace bcs::python

#endif // BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_TEXT_H
