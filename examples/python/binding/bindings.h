// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_BINDINGS_H
#define BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_BINDINGS_H

#include "Model.h"

#include <pybind11/pybind11.h>

/// Each adds the part of `blended_charts._core` that the file of its name has. `_core.pyi` lists them all.
namespace bcs::python {

namespace py = pybind11;

void bind_fitting(py::module_& module);
void bind_asking(py::class_<Model>& model);
void bind_writing(py::module_& module, py::class_<Model>& model);

} // namespace bcs::python

#endif // BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_BINDINGS_H
