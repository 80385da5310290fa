// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_SHARED_DATA_H
#define BLENDED_CHARTS_TEST_SUPPORT_SHARED_DATA_H

#include <gtest/gtest.h>

#include <cstdlib>
#include <string>

namespace support {

/// The path of `name` below the folder of real models, or nothing if `BCS_SHARED_DIR` is not set.
inline std::string shared_file(const std::string& name) {
  const char* folder = std::getenv("BCS_SHARED_DIR");
  return folder != nullptr && *folder != '\0' ? std::string(folder) + "/" + name : std::string();
}

} // namespace support

#define SKIP_WITHOUT_SHARED_DATA()                                                                           \
  if (support::shared_file("").empty())                                                                      \
  GTEST_SKIP() << "set BCS_SHARED_DIR to the folder that holds data/ and inputs/"

#endif // BLENDED_CHARTS_TEST_SUPPORT_SHARED_DATA_H
