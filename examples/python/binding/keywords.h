// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_KEYWORDS_H
#define BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_KEYWORDS_H

#include <common/options.h>

#include <pybind11/pybind11.h>

/// The options that a dictionary of keywords gives. `_options.py` has checked their names and their types.
namespace bcs::python {

namespace py = pybind11;

int threads_of(const py::dict& keywords);
Target_options target_options(const py::dict& keywords);
Fit_options fit_options(const py::dict& keywords);
Export_options export_options(const py::dict& keywords);
View_options view_options(const py::dict& keywords);

} // namespace bcs::python

#endif // BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_KEYWORDS_H
