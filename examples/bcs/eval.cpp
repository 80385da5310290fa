// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "answer_rows.h"
#include "commands.h"
#include "terminal.h"

#include <common/numbers.h>
#include <common/surface.h>

#include <cmath>
#include <iostream>

namespace bcs {

Exit_status eval(const std::string& input) {
  const Surface surface = BC::IO::read_bcs<Mesh>(input);
  const std::size_t faces = surface.proxy().triangles.size();
  const BC::IO::Read_report report =
      answer_rows(std::cin, std::cout, {"face", "b0", "b1", "b2"}, [&](const Row& row) {
        if (row[0] < 0 || row[0] >= faces || row[0] != std::floor(row[0]))
          throw std::runtime_error("there is no face " + exact_text(row[0]) + "; " + input +
                                   " has the faces 0 to " + std::to_string(faces - 1));
        const Surface::Location at{static_cast<std::size_t>(row[0]), {row[1], row[2], row[3]}};
        const Point_3 p = surface.point(at);
        const Surface::Vector_3 n = surface.normal(at);
        const auto k = surface.curvatures(at);
        return Row{p.x(), p.y(), p.z(), n.x(), n.y(), n.z(), k.min, k.max};
      });
  if (std::cout.flush())
    tell(notes_on_rows("standard input", report));
  return done;
}

} // namespace bcs
