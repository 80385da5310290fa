// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// The C++ side of python.py: benchmark_python_peer SURFACE.bcs LOCATIONS THREADS prints the least seconds of
// several evaluations. LOCATIONS holds four doubles for each: the face and its barycentric coordinates.

#include <support/meshes.h>

#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/batch_evaluate.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <fstream>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

namespace BC = CGAL::Blended_charts;

int main(int argc, char* argv[]) {
  if (argc != 4) {
    std::cerr << "Usage: benchmark_python_peer SURFACE.bcs LOCATIONS THREADS\n";
    return 2;
  }
  const auto surface = BC::IO::read_bcs<support::Soup>(argv[1]);
  std::vector<std::pair<std::size_t, std::array<double, 3>>> locations;
  std::ifstream file(argv[2], std::ios::binary);
  for (std::array<double, 4> row{}; file.read(reinterpret_cast<char*>(row.data()), sizeof(row));)
    locations.push_back({std::size_t(row[0]), {row[1], row[2], row[3]}});

  // At its best: the results have their memory from the second run on, while Python gets new arrays each
  // time.
  std::vector<BC::Local_geometry<support::Kernel>> results;
  double least = std::numeric_limits<double>::infinity();
  for (int run = 0; run < 4; ++run) {
    const auto start = std::chrono::steady_clock::now();
    BC::batch_evaluate(surface, locations, results, BC::parameters::number_of_threads(std::stoi(argv[3])));
    least = std::min(least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::cout << least << '\n';
}
