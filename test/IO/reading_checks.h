// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_IO_READING_CHECKS_H
#define BLENDED_CHARTS_TEST_IO_READING_CHECKS_H

#include "support/Scratch_folder.h"

#include "support/model_files.h"

#include <CGAL/Blended_charts/internal/readers/read_soup.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

namespace reading_checks {

using model_files::Index, model_files::Soup, model_files::Vec3;

inline Soup parse(const std::string& name, const std::string& bytes) {
  return CGAL::Blended_charts::internal::parse_soup({name, bytes});
}

/// What a file means, however it numbers its vertices: its points, or the corners of its polygons.
inline std::vector<std::vector<Vec3>> meaning(const Soup& soup) {
  std::vector<std::vector<Vec3>> polygons(soup.ends.size());
  for (std::size_t i = 0; i < polygons.size(); ++i)
    for (const Index v : soup.polygon(i))
      polygons[i].push_back(soup.points.at(v));
  return polygons.empty() ? std::vector<std::vector<Vec3>>{soup.points} : polygons;
}

/// The message of the `File_error` that `action` throws.
template <class Action>
std::string file_error_of(const Action& action) {
  try {
    action();
  } catch (const CGAL::Blended_charts::File_error& error) {
    return error.what();
  }
  return "no error";
}

inline void expect_read(const std::string& name, const std::string& bytes, const Soup& expected) {
  std::vector<std::vector<Vec3>> found;
  EXPECT_EQ(file_error_of([&] { found = meaning(parse(name, bytes)); }), "no error") << bytes;
  EXPECT_TRUE(found == meaning(expected)) << name << " is misread:\n" << bytes;
}

/// The message must begin with the file's name, hold `cause`, and be one line.
inline void expect_refused(const std::string& name, const std::string& bytes, const std::string& cause) {
  const std::string message = file_error_of([&] { parse(name, bytes); });
  EXPECT_EQ(message.rfind(name + ": ", 0), 0U) << message << '\n' << bytes;
  EXPECT_NE(message.find(cause), std::string::npos) << message << "\ndoes not say: " << cause;
  EXPECT_EQ(message.find('\n'), std::string::npos) << message;
}

using support::Scratch_folder;

} // namespace reading_checks

#endif // BLENDED_CHARTS_TEST_IO_READING_CHECKS_H
