// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// What `bcs fit FILE --tolerance 0.5%` does, from the library.

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/Cancellation_scope.h>
#include <CGAL/Blended_charts/IO/read_target.h>

#include <CGAL/Simple_cartesian.h>

#include <chrono>
#include <iostream>
#include <string>

namespace BC = CGAL::Blended_charts;
using Mesh = BC::Indexed_triangles<CGAL::Simple_cartesian<double>::Point_3>;

int main(int argc, char* argv[]) {
  const std::string path = argc > 1 ? argv[1] : "roof.off";
  if (argc <= 1)
    BC::IO::write_file(path, "OFF\n6 2 0\n0 0 0\n0 4 0\n2 0 1\n2 4 1\n4 0 0\n4 4 0\n4 0 2 3 1\n4 2 4 5 3\n");

  //! [cancel]
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(10);
  const BC::Cancellation_scope scope([&] { return std::chrono::steady_clock::now() > deadline; });
  //! [cancel]

  //! [read]
  BC::IO::Target_report found;
  const BC::Any_target target = BC::IO::read_target(path, &found);
  for (const BC::Notice& notice : found.notices)
    std::cout << notice.summary() << '\n';
  if (found.repairs.any())
    std::cout << found.repairs.summary() << '\n';
  //! [read]

  //! [write]
  const auto [surface, report] =
      BC::approximate<Mesh>(target, BC::parameters::tolerance(BC::percent_of_diagonal(0.5)));
  const BC::Approximation_report written =
      BC::IO::write_approximation("surface.bcs", surface, report, target);
  std::cout << "the file is within " << written.max_distance << " of the input\n";
  //! [write]

  //! [distance]
  const auto saved = BC::IO::read_bcs<Mesh>("surface.bcs");
  const BC::Distance_report distance = BC::measure_distance(saved, target);
  std::cout << "mean " << distance.mean_distance << ", largest " << distance.max_distance << '\n';
  //! [distance]

  //! [threads]
  const double area = BC::area(saved, BC::parameters::concurrency_tag(CGAL::Sequential_tag()));
  //! [threads]
  std::cout << "area " << area << '\n';
  return written.tolerance_met && distance.max_distance <= written.tolerance ? 0 : 1;
}
