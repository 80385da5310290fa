// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "process_cost.h"
#include "targets/image_files.h"

#include <CGAL/Blended_charts/IO/read_image.h>
#include <CGAL/Blended_charts/internal/base/Random.h>

#include <benchmark/benchmark.h>

#include <cstdio>
#include <fstream>

// What it costs to read an image ten times as large, in processor time and in peak memory.

namespace {

namespace BC = CGAL::Blended_charts;
using process_cost::Cost, process_cost::cost_of, process_cost::scratch_path;

Cost cost_of_reading(int slices, bool is_packed) {
  image_files::Nifti nifti;
  nifti.dim = {3, 256, 256, double(slices)};
  nifti.datatype = 4;
  const std::string path = scratch_path(".nii");
  {
    std::ofstream out(path, std::ios::binary);
    const auto write = [&](const std::string& bytes) {
      out << (is_packed ? image_files::gzipped(bytes) : bytes);
    };
    write(nifti.header());
    std::string slice(std::size_t(2) * 256 * 256, '\0');
    BC::internal::Random random(1);
    for (char& byte : slice)
      byte = char(random.next() % 16);
    for (int i = 0; i < slices; ++i)
      write(slice);
  }

  const auto read = [&] {
    if (BC::IO::read_image(path).values.empty())
      _exit(1);
  };
  Cost cost{INFINITY};
  for (int repeat = 0; repeat < 3; ++repeat)
    if (const Cost run = cost_of(read); run.seconds < cost.seconds)
      cost = run;
  std::remove(path.c_str());
  return cost;
}

void read_image_tenfold(benchmark::State& state) {
  while (state.KeepRunning()) {
    const Cost small = cost_of_reading(40, state.range(0) != 0),
               large = cost_of_reading(400, state.range(0) != 0);
    state.counters["seconds"] = large.seconds;
    state.counters["time_ratio"] = large.seconds / small.seconds;
    state.counters["memory_ratio"] = large.megabytes / small.megabytes;
  }
}

BENCHMARK(read_image_tenfold)->ArgName("gzipped")->Arg(0)->Arg(1)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
