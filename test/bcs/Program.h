// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_BCS_PROGRAM_H
#define BLENDED_CHARTS_TEST_BCS_PROGRAM_H

#include "support/Scratch_folder.h"
#include "support/meshes.h"

#include <CGAL/Blended_charts/IO/read_mesh.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <sys/resource.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iterator>
#include <set>
#include <sstream>
#include <string>
#include <unistd.h>
#include <vector>

namespace program {

using support::Point;
using support::Soup;
using support::Vector;
using testing::HasSubstr;
using Json = nlohmann::json;
using Rows = std::vector<std::vector<double>>;
/// The Euler characteristic, the parts and the border loops.
using Topology = std::tuple<int, int, int>;

struct Result {
  /// As a shell gives it: 128 and more for a signal.
  int status = 0;
  std::string out, err;
};

inline long count_lines(const std::string& text) {
  return std::count(text.begin(), text.end(), '\n');
}

inline Rows parse_rows(const std::string& text) {
  Rows rows;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream numbers(line);
    rows.emplace_back(std::istream_iterator<double>(numbers), std::istream_iterator<double>());
  }
  return rows;
}

inline std::string as_lines(const std::vector<Point>& points, const std::string& before = "") {
  std::ostringstream text;
  for (const Point& p : points)
    text << before << std::setprecision(17) << p << '\n';
  return text.str();
}

inline std::string as_off(const Soup& mesh) {
  std::ostringstream text;
  text << "OFF\n" << mesh.points.size() << ' ' << mesh.triangles.size() << " 0\n" << as_lines(mesh.points);
  for (const auto& [a, b, c] : mesh.triangles)
    text << "3 " << a << ' ' << b << ' ' << c << '\n';
  return text.str();
}

/// The largest absolute value of `function` on the vertices.
template <class Function>
double largest(const Soup& mesh, const Function& function) {
  double most = 0;
  for (const Point& p : mesh.points)
    most = std::max(most, std::abs(function(p)));
  return most;
}

inline double radius(const Point& p) {
  return std::hypot(p.x(), p.y(), p.z());
}

inline double diagonal(const Soup& mesh) {
  const CGAL::Bbox_3 box = CGAL::bbox_3(mesh.points.begin(), mesh.points.end());
  return std::hypot(box.xmax() - box.xmin(), box.ymax() - box.ymin(), box.zmax() - box.zmin());
}

/// Positive if the faces point outward.
inline double volume(const Soup& mesh) {
  double sum = 0;
  for (const auto& [a, b, c] : mesh.triangles)
    sum += CGAL::volume(mesh.points[0], mesh.points[a], mesh.points[b], mesh.points[c]);
  return sum;
}

/// Runs `bcs` through a shell, in a folder that is empty at the start of each test.
class Program : public testing::Test {
protected:
  std::string path(const std::string& name) const { return m_folder / name; }

  void write(const std::string& name, const std::string& bytes) const { m_folder.add(name, bytes); }

  std::string read(const std::string& name) const { return bytes_of(path(name)); }
  Json json(const std::string& name) const { return Json::parse(read(name)); }

  std::set<std::string> files() const {
    std::set<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(path("")))
      names.insert(entry.path().filename());
    return names;
  }

  /// Starts `bcs` after the shell commands `setup`. Redirections among the arguments come last, and so win.
  pid_t start(const std::string& arguments, const std::string& input = "",
              const std::string& setup = ":") const {
    m_streams.add("in", input);
    const std::string script =
        R"(cd "$1" && )" + setup + R"( && exec "$0" <"$2/in" >"$2/out" 2>"$2/err" )" + arguments;
    const std::string folder = path(""), streams = m_streams / "";
    const pid_t child = fork();
    if (child < 0)
      throw std::runtime_error("no process could be started");
    if (child == 0) {
      std::signal(SIGINT, SIG_DFL); // A test that runs in the background inherits it as ignored.
      execl("/bin/sh", "sh", "-c", script.c_str(), BCS_PROGRAM, folder.c_str(), streams.c_str(), nullptr);
      _exit(127);
    }
    return child;
  }

  Result finish(pid_t child) const {
    int status = 0;
    waitpid(child, &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), bytes_of(m_streams / "out"),
            bytes_of(m_streams / "err")};
  }

  Result run(const std::string& arguments, const std::string& input = "") const {
    return finish(start(arguments, input));
  }

  /// Runs a command that the rest of the test depends on.
  Result succeed(const std::string& arguments, const std::string& input = "") const {
    Result result = run(arguments, input);
    if (result.status != 0)
      throw std::runtime_error("bcs " + arguments + " ended with " + std::to_string(result.status) + ": " +
                               result.err);
    return result;
  }

  /// Expects the status, one line with each of `words` on standard error, and no new file.
  void expect_refusal(int status, const std::string& arguments, const std::vector<std::string>& words,
                      const std::string& input = "") const {
    SCOPED_TRACE("bcs " + arguments);
    const std::set<std::string> before = files();
    const Result result = run(arguments, input);
    EXPECT_EQ(result.status, status);
    EXPECT_EQ(result.out, "");
    EXPECT_EQ(count_lines(result.err), 1) << result.err;
    for (const std::string& word : words)
      EXPECT_THAT(result.err, HasSubstr(word));
    EXPECT_EQ(files(), before);
  }

  /// A mesh file as it stands, with nothing welded or turned.
  Soup load(const std::string& name) const {
    Soup mesh;
    support::BC::IO::read_mesh(path(name), mesh, support::BC::parameters::repair(false));
    return mesh;
  }

  /// What `bcs mesh` makes of its arguments.
  Soup mesh_of(const std::string& arguments) const {
    succeed("mesh " + arguments + " -o mesh.off");
    return load("mesh.off");
  }

  /// The largest distance of the points from the surface in `name`.
  double distance_to(const std::string& name, const std::vector<Point>& points) const {
    const Rows rows = parse_rows(succeed("project " + name, as_lines(points)).out);
    EXPECT_EQ(rows.size(), points.size());
    double most = 0;
    for (const std::vector<double>& row : rows)
      most = std::max(most, row.at(7));
    return most;
  }

  /// Writes a mesh of the unit sphere to ball.off.
  void write_ball(int rings = 24) const {
    Soup ball;
    support::add_sphere(ball, CGAL::ORIGIN, 1, rings);
    write("ball.off", as_off(ball));
  }

  /// Writes ball.off, and fits ball.bcs to it, with 40 faces.
  void fit_ball() const {
    write_ball();
    succeed("fit ball.off -o ball.bcs --faces 40 --degree 3 --iterations 8");
  }

private:
  static std::string bytes_of(const std::string& file) {
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    return bytes.str();
  }

  support::Scratch_folder m_folder, m_streams;
};

} // namespace program

#endif // BLENDED_CHARTS_TEST_BCS_PROGRAM_H
