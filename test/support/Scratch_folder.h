// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_SCRATCH_FOLDER_H
#define BLENDED_CHARTS_TEST_SUPPORT_SCRATCH_FOLDER_H

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <stdexcept>
#include <string>

namespace support {

/// An empty folder for the running test, removed with all in it.
class Scratch_folder {
public:
  Scratch_folder() : m_path(testing::TempDir() + "blended_charts_XXXXXX") {
    if (mkdtemp(m_path.data()) == nullptr)
      throw std::runtime_error("cannot make " + m_path);
  }
  Scratch_folder(const Scratch_folder&) = delete;
  Scratch_folder& operator=(const Scratch_folder&) = delete;
  ~Scratch_folder() { std::filesystem::remove_all(m_path); }

  std::string operator/(const std::string& name) const { return m_path + "/" + name; }

  std::string add(const std::string& name, const std::string& bytes) const {
    std::ofstream(*this / name, std::ios::binary) << bytes;
    return *this / name;
  }

  auto number_of_files() const { return std::distance(std::filesystem::directory_iterator(m_path), {}); }

private:
  std::string m_path;
};

} // namespace support

#endif // BLENDED_CHARTS_TEST_SUPPORT_SCRATCH_FOLDER_H
