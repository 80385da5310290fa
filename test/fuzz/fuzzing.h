// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_FUZZ_FUZZING_H
#define BLENDED_CHARTS_TEST_FUZZ_FUZZING_H

#include "support/model_files.h"

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/readers/remove_missing_points.h>

#include <cstdlib>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace fuzzing {

/// Each program defines one of these.
struct Fuzzer {
  Fuzzer(std::vector<std::string> seeds, void (*try_input)(std::string_view))
      : seeds(std::move(seeds)), try_input(try_input) {
    instance = this;
  }

  /// They are written by code, so there is no corpus to keep.
  std::vector<std::string> seeds;
  /// It may throw `File_error`. Any other exception, like any report of a sanitizer, is a fault.
  void (*try_input)(std::string_view bytes);

  static inline const Fuzzer* instance = nullptr;
};

inline void require(bool holds) {
  if (!holds)
    std::abort();
}

/// What every parser promises.
inline void check(const model_files::Soup& soup) {
  for (const auto& p : soup.points)
    require(is_finite(p));
  for (const auto v : soup.corners)
    require(v < soup.points.size());
  require(std::is_sorted(soup.ends.begin(), soup.ends.end()));
  require((soup.ends.empty() ? 0 : soup.ends.back()) == soup.corners.size());
}

/// The same for a format whose clouds may have missing points.
inline void check_parsed(model_files::Soup soup) {
  if (soup.ends.empty())
    remove_missing_points(soup);
  check(soup);
}

} // namespace fuzzing

// NOLINTBEGIN(misc-definitions-in-headers): each fuzzer is a program of one file.
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t capacity);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t capacity,
                                               unsigned seed) {
  const std::vector<std::string>& seeds = fuzzing::Fuzzer::instance->seeds;
  constexpr unsigned runs_per_restart = 16;
  if (seed % runs_per_restart == 0) {
    const std::string& start = seeds[seed / runs_per_restart % seeds.size()];
    size = std::min(start.size(), capacity);
    std::memcpy(data, start.data(), size);
  }
  return LLVMFuzzerMutate(data, size, capacity);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    fuzzing::Fuzzer::instance->try_input({reinterpret_cast<const char*>(data), size});
  } catch (const CGAL::Blended_charts::File_error& error) {
    fuzzing::require(std::strchr(error.what(), '\n') == nullptr);
  }
  return 0;
}
// NOLINTEND(misc-definitions-in-headers)

#endif // BLENDED_CHARTS_TEST_FUZZ_FUZZING_H
