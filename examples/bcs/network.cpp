// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "network.h"

#include <dlfcn.h>
#include <stdexcept>

namespace bcs {

BC::Any_target read_target_or_network(const Target_options& options, Input_facts& facts,
                                      const std::optional<Length>& tolerance) {
  if (!options.file || !is_network(*options.file))
    return read_target(options, facts, tolerance);
  const std::string& path = *options.file;
  const CGAL::Bbox_3 box = checked_function_box(options);
  // The module is never closed, since the target runs its code.
  void* module = dlopen(BCS_TORCH_MODULE, RTLD_LAZY);
  void* function = module != nullptr ? dlsym(module, "bcs_read_network") : nullptr;
  if (function == nullptr)
    throw std::runtime_error(
        std::string("to read networks, bcs must be built with -DBLENDED_CHARTS_WITH_TORCH=ON (") + dlerror() +
        ")");
  std::optional<CGAL::Blended_charts::Bounded_function> target;
  reinterpret_cast<decltype(&bcs_read_network)>(function)(path, box, options, target);
  note_contour(path, target.value(), facts);
  return *target;
}

} // namespace bcs
