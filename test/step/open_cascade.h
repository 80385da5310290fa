// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_STEP_OPEN_CASCADE_H
#define BLENDED_CHARTS_TEST_STEP_OPEN_CASCADE_H

#include "support/Scratch_folder.h"

#include <CGAL/Blended_charts/internal/files/read_file.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

/// Asks OpenCASCADE about a STEP file, through the Tcl of its test harness. Lengths are in millimetres.
namespace open_cascade {

/// Says `volume`.
inline const std::string volume = "say volume [mass s]\n";

/// Cuts the solid by a plane through its centroid, and says `half` twice.
inline const std::string halves = R"(
say volume [mass s]
lassign [bounding s] a b c d e f
set size [expr {$d - $a + $e - $b + $f - $c}]
box cutter x $b-$size $c-$size 3*$size 3*$size 3*$size
bop s cutter
bopcut left
bopcommon right
say half [mass left]
say half [mass right]
)";

/// Says `rim`, a point and a normal, at places along each edge of each face; and `inner`, points within.
inline const std::string samples = R"(
foreach face [explode s f] {
  mksurface carrier $face
  foreach edge [explode $face e] {
    mk2dcurve curve $edge $face
    bounds curve first last
    for {set k 0.5} {$k < 12} {set k [expr {$k + 1}]} {
      2dcvalue curve first+(last-first)*$k/12 u v
      svalue carrier u v x y z ux uy uz vx vy vz
      say rim [dval x] [dval y] [dval z] [dval uy*vz-uz*vy] [dval uz*vx-ux*vz] [dval ux*vy-uy*vx]
      svalue carrier u+(0.5-u)*$k/16 v+(0.5-v)*$k/16 x y z
      say inner [dval x] [dval y] [dval z]
    }
  }
}
)";

/// Runs `script` in `folder`.
inline void run(const support::Scratch_folder& folder, const std::string& script) {
  folder.add("ask.tcl", "pload MODELING XSDRAW\n" + script + "\nclose [open done w]\nexit\n");
  if (std::system(("cd '" + folder / "" + "' && occt-draw -b -f ask.tcl >log 2>&1").c_str()) != 0 ||
      !std::filesystem::exists(folder / "done"))
    throw std::runtime_error("OpenCASCADE failed:\n" +
                             CGAL::Blended_charts::internal::read_file(folder / "log"));
}

class Reading {
public:
  using Rows = std::vector<std::vector<double>>;

  /// Reads the file as the shape `s`, and runs `script`. It always says `valid`, `gap`, and how many there
  /// are of `SOLID`, `SHELL`, `FACE`, `EDGE` and `VERTEX`.
  explicit Reading(const std::string& path, const std::string& script = "") {
    const support::Scratch_folder folder;
    std::filesystem::copy_file(path, folder / "in.step");
    run(folder, R"(
set answers [open answers.txt w]
proc say {args} { puts $::answers [join $args] }
proc mass {name} { uplevel #0 "lindex \[vprops $name 1e-5 x y z -full\] 2" }
testreadstep in.step s
say valid [string match {*seems to be valid*} [checkshape s]]
regexp {MAX=(\S+)} [tolerance s] all widest
say gap $widest
foreach {all kind count} [regexp -all -inline {(\w+) +: (\d+)} [nbshapes s]] { say $kind $count }
)" + script + "\nclose $answers");
    std::ifstream answers(folder / "answers.txt");
    for (std::string name, line; answers >> name && std::getline(answers, line);) {
      std::istringstream numbers(line);
      m_rows[name].emplace_back(std::istream_iterator<double>(numbers), std::istream_iterator<double>());
    }
  }

  const Rows& rows(const std::string& name) const { return m_rows.at(name); }
  double operator[](const std::string& name) const { return rows(name).at(0).at(0); }

private:
  std::map<std::string, Rows> m_rows;
};

} // namespace open_cascade

#endif // BLENDED_CHARTS_TEST_STEP_OPEN_CASCADE_H
