// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "process_cost.h"
#include "support/model_files.h"

#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/IO/write_bcs.h>
#include <CGAL/Blended_charts/IO/write_file.h>

#include <CGAL/Simple_cartesian.h>

#include <benchmark/benchmark.h>

#include <filesystem>
#include <functional>

// What it costs to read and repair a file ten times as large, and to refuse one, in processor time and in
// peak memory.

namespace {

namespace BC = CGAL::Blended_charts;
using Point = CGAL::Simple_cartesian<double>::Point_3;
using model_files::Index, model_files::Soup, model_files::add_polygon, model_files::binary,
    model_files::binary_ply, model_files::binary_stl, model_files::obj, model_files::octahedron,
    model_files::off, model_files::ply, model_files::replaced, model_files::stl, model_files::table;
using process_cost::Cost, process_cost::cost_of, process_cost::scratch_path;

void read_any(const std::string& path) {
  if (BC::Indexed_triangles<Point> proxy; BC::internal::extension_of(path) == "bcs")
    BC::IO::read_bcs(path, proxy);
  else
    BC::IO::read_geometry<Point>(path);
}

/// A torus of 100,000 triangles for each unit of `size`, or of half as many quadrilaterals.
Soup torus(Index size, bool has_quadrilaterals = false) {
  const Index rows = 250 * size, columns = 200;
  const auto vertex = [&](Index i, Index j) { return i % rows * columns + j % columns; };
  const auto rounded = [](double x) { return std::round(x * 1e6) / 64; };
  Soup soup;
  for (Index i = 0; i < rows; ++i)
    for (Index j = 0; j < columns; ++j) {
      const double u = 2 * CGAL_PI * i / rows, v = 2 * CGAL_PI * j / columns, r = 1 + 0.4 * std::cos(v);
      soup.points.push_back({rounded(r * std::cos(u)), rounded(r * std::sin(u)), rounded(0.4 * std::sin(v))});
      if (has_quadrilaterals) {
        add_polygon(soup, {vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1), vertex(i, j + 1)});
      } else {
        add_polygon(soup, {vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1)});
        add_polygon(soup, {vertex(i, j), vertex(i + 1, j + 1), vertex(i, j + 1)});
      }
    }
  return soup;
}

/// Loose quadrilaterals, of which some face inward and some are there twice.
std::string untidy_obj(Index size) {
  const Soup tidy = torus(size, true);
  Soup soup;
  for (std::size_t i = 0; i < tidy.ends.size(); ++i) {
    std::vector<Index> corners;
    for (const Index v : tidy.polygon(i)) {
      corners.push_back(static_cast<Index>(soup.points.size()));
      soup.points.push_back(tidy.points[v]);
    }
    if (i % 7 == 0)
      std::reverse(corners.begin(), corners.end());
    for (int copies = i % 100 == 0 ? 2 : 1; copies > 0; --copies)
      add_polygon(soup, corners);
  }
  return obj(soup);
}

std::string bcs(Index size) {
  BC::Repair_report report;
  using Model = BC::internal::Chart_model_of<BC::Any_blending, BC::Any_one_ring_parameterization>;
  return BC::internal::exact_bcs({BC::internal::repair(torus(size), report), 2, std::make_shared<Model>()});
}

void read_tenfold(benchmark::State& state, const std::string& extension,
                  const std::function<std::string(Index)>& bytes) {
  const std::array<std::string, 2> paths{scratch_path("_1." + extension), scratch_path("_10." + extension)};
  cost_of([&] { BC::IO::write_file(paths[0], bytes(1)); });
  cost_of([&] { BC::IO::write_file(paths[1], bytes(10)); });
  while (state.KeepRunning()) {
    const Cost idle = cost_of([] {});
    const auto mean_cost = [&](const std::string& path, int count) {
      Cost mean;
      for (int i = 0; i < count; ++i) {
        const Cost cost = cost_of([&] { read_any(path); });
        mean.seconds += cost.seconds / count;
        mean.megabytes += (cost.megabytes - idle.megabytes) / count;
      }
      return mean;
    };
    // Both sizes are timed for about as long, and about the same moment, so other load treats them alike.
    const Cost before = mean_cost(paths[0], 5), large = mean_cost(paths[1], 2),
               after = mean_cost(paths[0], 5);
    // Indices in text get longer, so a file of ten times the elements has more than ten times the bytes.
    const auto size = [&](int i) { return double(std::filesystem::file_size(paths[i])); };
    const double to_tenfold = 10 * size(0) / size(1);
    state.counters["file_MB"] = size(1) / 1e6;
    state.counters["seconds"] = large.seconds;
    state.counters["peak_MB"] = large.megabytes;
    state.counters["time_ratio"] =
        to_tenfold * large.seconds / ((before.seconds + after.seconds) / 2 - idle.seconds);
    state.counters["memory_ratio"] = to_tenfold * large.megabytes / before.megabytes;
  }
  for (const std::string& path : paths)
    std::filesystem::remove(path);
}

/// The file is `start`, followed by zeros that take no room on the disk.
void refuse(benchmark::State& state, const std::string& extension, const std::string& start,
            std::uint64_t size) {
  const std::string path = scratch_path("." + extension);
  BC::IO::write_file(path, start);
  std::filesystem::resize_file(path, size);
  while (state.KeepRunning()) {
    const Cost cost = cost_of([&] {
      try {
        read_any(path);
      } catch (const BC::File_error&) {
        return;
      }
      _exit(1);
    });
    state.counters["seconds"] = cost.seconds;
    state.counters["peak_MB"] = cost.megabytes;
  }
  std::filesystem::remove(path);
}

template <class Function, class... Arguments>
void add(const std::string& name, const Function& function, const Arguments&... arguments) {
  benchmark::RegisterBenchmark(name.c_str(), function, arguments...)->Iterations(1)->Unit(benchmark::kSecond);
}

} // namespace

int main(int argc, char** argv) {
  add("tenfold/off", read_tenfold, "off", [](Index size) { return off(torus(size)); });
  add("tenfold/obj", read_tenfold, "obj", [](Index size) { return obj(torus(size)); });
  add("tenfold/untidy_obj", read_tenfold, "obj", untidy_obj);
  add("tenfold/ply", read_tenfold, "ply", [](Index size) { return ply(torus(size)); });
  add("tenfold/binary_ply", read_tenfold, "ply",
      [](Index size) { return binary_ply<std::uint32_t>(torus(size)); });
  add("tenfold/stl", read_tenfold, "stl", [](Index size) { return stl(torus(size)); });
  add("tenfold/binary_stl", read_tenfold, "stl", [](Index size) { return binary_stl(torus(size)); });
  add("tenfold/pwn", read_tenfold, "pwn", [](Index size) { return table(torus(2 * size), " ", " 0 0 -1"); });
  add("tenfold/csv", read_tenfold, "csv", [](Index size) { return "x,y,z\n" + table(torus(2 * size), ","); });
  add("tenfold/bcs", read_tenfold, "bcs", bcs);

  constexpr std::uint64_t gigabyte = 1'000'000'000;
  const std::string rows = replaced(std::string(1000, '\n'), "\n", "0 0 0\n");
  add("refuse/too_large", refuse, "obj", "v 0 0 0\n", BC::IO::limits::file_bytes + 1);
  add("refuse/count_past_limit", refuse, "off", "OFF\n2000000000 1 0\n" + rows, gigabyte);
  add("refuse/short_off", refuse, "off", "OFF\n199000000 1 0\n" + rows, gigabyte);
  add("refuse/short_pts", refuse, "pts", "199000000\n" + rows, gigabyte);
  add("refuse/short_ply", refuse, "ply", replaced(binary_ply(octahedron()), "vertex 6", "vertex 99000000"),
      gigabyte);
  add("refuse/short_stl", refuse, "stl", std::string(80, ' ') + "\xff\xff\xff\x7f", gigabyte);
  add("refuse/short_bcs", refuse, "bcs",
      std::string(BC::internal::bcs_signature) + binary<std::uint16_t>({1}) +
          binary<std::uint32_t>({2 * gigabyte}),
      gigabyte);
  add("refuse/not_a_model", refuse, "xyz", "", gigabyte);

  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
