// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "targets/image_files.h"

#include <CGAL/Blended_charts/IO/read_image.h>
#include <CGAL/Blended_charts/internal/base/Random.h>

#include <benchmark/benchmark.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <fstream>

// What it costs to read an image ten times as large, in processor time and in peak memory.

namespace {

namespace BC = CGAL::Blended_charts;

struct Cost {
  double seconds = 1e9, memory = 0;
};

Cost cost_of_reading(int slices, bool is_packed) {
  image_files::Nifti nifti;
  nifti.dim = {3, 256, 256, double(slices)};
  nifti.datatype = 4;
  const std::string path = "benchmark_image.nii";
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

  // A process of its own has a peak of memory of its own.
  Cost cost;
  for (int repeat = 0; repeat < 3; ++repeat) {
    const pid_t child = fork();
    if (child == 0)
      _exit(BC::IO::read_image(path).values.empty() ? 1 : 0);
    int status = 0;
    rusage usage{};
    if (wait4(child, &status, 0, &usage) != child || status != 0)
      throw std::runtime_error("the image was not read");
    const auto seconds = [](const timeval& time) {
      return double(time.tv_sec) + 1e-6 * double(time.tv_usec);
    };
    cost = {std::min(cost.seconds, seconds(usage.ru_utime) + seconds(usage.ru_stime)),
            double(usage.ru_maxrss)};
  }
  std::remove(path.c_str());
  return cost;
}

void read_image_tenfold(benchmark::State& state) {
  while (state.KeepRunning()) {
    const Cost small = cost_of_reading(40, state.range(0) != 0),
               large = cost_of_reading(400, state.range(0) != 0);
    state.counters["seconds"] = large.seconds;
    state.counters["time_ratio"] = large.seconds / small.seconds;
    state.counters["memory_ratio"] = large.memory / small.memory;
  }
}

BENCHMARK(read_image_tenfold)->ArgName("gzipped")->Arg(0)->Arg(1)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
