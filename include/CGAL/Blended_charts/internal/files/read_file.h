// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_READ_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_READ_FILE_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// The bytes that `read_file()` shows to a check before it reads on. Every header fits in them.
inline constexpr std::size_t file_head_bytes = std::size_t(1) << 20U;

/// Looks at the first bytes of a file of the given size, and throws if the rest is not worth reading.
using Head_check = std::function<void(std::string_view head, std::uint64_t size)>;

struct File_closer {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File_pointer = std::unique_ptr<std::FILE, File_closer>;

/// The size of an open file, or zero for a pipe or a device, which have none.
inline std::uint64_t size_of(std::FILE* file) {
  if (std::fseek(file, 0, SEEK_END) != 0)
    return 0;
  const long size = std::ftell(file);
  std::rewind(file);
  return size > 0 ? static_cast<std::uint64_t>(size) : 0;
}

/// The bytes of a file or a pipe.
/// \throws File_error if it cannot be read, is empty, or has more than `limit` bytes.
inline std::string read_file(const std::string& path, std::uint64_t limit = IO::limits::file_bytes,
                             const Head_check& check_head = {}) {
  const File_pointer file(std::fopen(path.c_str(), "rb"));
  if (!file)
    throw_system_error(path, "cannot open the file", errno);
  std::uint64_t size = size_of(file.get());

  std::string bytes;
  const auto read_more = [&](std::size_t count) {
    const std::size_t before = bytes.size();
    bytes.resize(before + count);
    bytes.resize(before + std::fread(bytes.data() + before, 1, count, file.get()));
    if (std::ferror(file.get()) != 0)
      throw_system_error(path, "cannot read the file", errno);
    if (std::max<std::uint64_t>(size, bytes.size()) > limit)
      throw_file_error(path, "the file is larger than the limit of ", limit, " bytes");
    return bytes.size() == before + count;
  };

  if (read_more(size > 0 && size < file_head_bytes ? size + 1 : file_head_bytes)) {
    if (check_head)
      check_head(bytes, size >= bytes.size() ? size : limit);
    // One byte more than is expected meets the end, so a file needs one allocation.
    std::size_t count = size >= bytes.size() ? size - bytes.size() + 1 : file_head_bytes;
    while (read_more(count))
      count = file_head_bytes;
  }
  if (bytes.empty())
    throw_file_error(path, "the file is empty");
  return bytes;
}

/// The part of a file's name after its last dot, in lower case and without the dot.
inline std::string extension_of(std::string_view path) {
  const std::size_t dot = path.find_last_of("./\\");
  std::string extension(dot != std::string_view::npos && path[dot] == '.' ? path.substr(dot + 1) : "");
  for (char& c : extension)
    if (c >= 'A' && c <= 'Z')
      c = static_cast<char>(c - 'A' + 'a');
  return extension;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_READ_FILE_H
