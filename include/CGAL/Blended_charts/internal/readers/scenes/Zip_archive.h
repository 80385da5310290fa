// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_ZIP_ARCHIVE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_ZIP_ARCHIVE_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>
#include <CGAL/Blended_charts/internal/readers/scenes/percent_decoded.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <vector>
#include <zip.h>

namespace CGAL::Blended_charts::internal {

/// The files of a ZIP archive, by the names that a 3MF package has for them.
class Zip_archive {
public:
  explicit Zip_archive(const Source& source) : m_source(source) {
    zip_source_t* bytes = zip_source_buffer_create(source.bytes.data(), source.bytes.size(), 0, nullptr);
    if (bytes == nullptr)
      throw std::bad_alloc();
    m_zip.reset(zip_open_from_source(bytes, ZIP_RDONLY, nullptr));
    if (!m_zip) {
      zip_source_free(bytes);
      source.fail("this is not a whole ZIP archive, as a 3MF file is: it may be cut short");
    }
    for (zip_int64_t i = 0; i < zip_get_num_entries(m_zip.get(), 0); ++i)
      if (const char* name = zip_get_name(m_zip.get(), zip_uint64_t(i), 0))
        m_entries.emplace(key_of(name), zip_uint64_t(i));
  }

  const Source& source() const { return m_source; }

  /// The same for all spellings of a name: in any case, percent-encoded or not, with a first slash or none.
  static std::string key_of(std::string_view name) {
    std::string key = percent_decoded(name);
    std::transform(key.begin(), key.end(), key.begin(), [](char c) { return c == '\\' ? '/' : to_lower(c); });
    return key.erase(0, key.find_first_not_of('/', begins_with(key, "./") ? 1 : 0));
  }

  bool holds(std::string_view name) const { return m_entries.count(key_of(name)) != 0; }

  /// Calls `take` on the file `name` piece by piece, and last on an empty piece.
  void unpack(std::string_view name, const std::function<void(std::string_view)>& take) {
    const auto entry = m_entries.find(key_of(name));
    if (entry == m_entries.end())
      m_source.fail("the archive has no file ", in_quotes(name));
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(m_zip.get(), entry->second, 0), zip_fclose);
    zip_stat_t facts;
    if (!file || zip_stat_index(m_zip.get(), entry->second, 0, &facts) != 0)
      m_source.fail("cannot open ", in_quotes(name), " in the archive: ", zip_strerror(m_zip.get()));
    check_unpacked(facts.size);

    std::vector<char> piece(std::size_t(1) << 20U);
    for (zip_int64_t size = 1; size > 0;) {
      size = zip_fread(file.get(), piece.data(), piece.size());
      if (size < 0)
        m_source.fail(in_quotes(name), " in the archive is damaged: ", zip_file_strerror(file.get()));
      check_unpacked(std::uint64_t(size));
      m_unpacked += std::uint64_t(size);
      take({piece.data(), std::size_t(size)});
    }
  }

private:
  void check_unpacked(std::uint64_t more) const {
    if (more > IO::limits::file_bytes - m_unpacked)
      m_source.fail("the archive unpacks to more than the limit of ", IO::limits::file_bytes, " bytes");
  }

  Source m_source;
  std::unique_ptr<zip_t, void (*)(zip_t*)> m_zip{nullptr, zip_discard};
  std::map<std::string, zip_uint64_t> m_entries;
  std::uint64_t m_unpacked = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_ZIP_ARCHIVE_H
