// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_MODEL_H
#define BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_MODEL_H

#include <common/surface.h>

#include <sstream>
#include <string>
#include <utility>

namespace bcs::python {

/// A surface with the bytes of its `.bcs` file, which are what is saved and pickled. It never changes, so any
/// threads may share it while the interpreter's lock is released.
struct Model {
  Surface surface;
  std::string file;

  static Model parse(std::string file) {
    std::istringstream stream(file);
    return {BC::IO::read_bcs<Mesh>(stream), std::move(file)};
  }
};

} // namespace bcs::python

#endif // BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_MODEL_H
