// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_BYTE_STREAM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_BYTE_STREAM_H

#include <CGAL/Blended_charts/internal/files/file_errors.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <istream>
#include <limits>
#include <string>
#include <utility>
#include <vector>
#include <zlib.h>

namespace CGAL::Blended_charts::internal {

/// The bytes of a stream that can seek, unpacked on the way if they are gzipped.
class Byte_stream {
public:
  /// `path` is for messages.
  Byte_stream(std::istream& in, std::string path) : m_in(in), m_path(std::move(path)) {
    const std::streamoff size = m_in.seekg(0, std::ios::end).tellg();
    if (size < 0)
      fail("an image must be an ordinary file, and this cannot be searched");
    m_stored_size = std::uint64_t(size);
    std::array<char, 2> magic{};
    m_in.seekg(0).read(magic.data(), magic.size());
    m_is_packed = magic[0] == '\x1f' && magic[1] == '\x8b';
    if (inflateInit2(&m_zlib, MAX_WBITS + 16) != Z_OK) // 16 selects the wrapper of gzip
      throw std::bad_alloc();
    rewind();
  }
  Byte_stream(const Byte_stream&) = delete;
  Byte_stream& operator=(const Byte_stream&) = delete;
  ~Byte_stream() { inflateEnd(&m_zlib); }

  template <class... Parts>
  [[noreturn]] void fail(const Parts&... cause) const {
    throw_file_error(m_path, cause...);
  }

  bool is_packed() const { return m_is_packed; }

  /// No more bytes than this can be read. Deflate packs at most 1032 to one.
  std::uint64_t size_bound() const {
    return m_is_packed ? 1032 * (m_stored_size - m_start) : m_stored_size - m_start;
  }

  /// From now on the stream begins so many `lines` after its stored byte `first`, and is packed or not
  /// whatever its first bytes are.
  void narrow(std::uint64_t first, std::uint64_t lines, bool is_packed) {
    if (m_is_packed && first > 0)
      fail("the header is gzipped along with the data; unpack the file");
    m_in.clear();
    m_in.seekg(std::streamoff((std::min)(first, m_stored_size)));
    for (; lines > 0 && m_in.good(); --lines)
      m_in.ignore((std::numeric_limits<std::streamsize>::max)(), '\n');
    m_start = m_in.good() ? std::uint64_t(m_in.tellg()) : m_stored_size;
    m_is_packed = is_packed;
    rewind();
  }

  void rewind() {
    m_in.clear();
    m_in.seekg(std::streamoff(m_start));
    inflateReset(&m_zlib);
    m_zlib.avail_in = 0;
    m_is_between_members = false;
  }

  /// The next `count` bytes, or fewer at the end.
  std::string read(std::size_t count) {
    std::string bytes(count, '\0');
    bytes.resize(m_is_packed ? unpack(bytes.data(), count) : read_stored(bytes.data(), count));
    return bytes;
  }

  /// Passes over `count` bytes, and returns how many there were.
  std::uint64_t skip(std::uint64_t count) {
    std::uint64_t passed = 0;
    while (const std::size_t more = read(std::min<std::uint64_t>(count - passed, piece)).size())
      passed += more;
    return passed;
  }

  /// The size in which it pays to read.
  static constexpr std::size_t piece = std::size_t(1) << 16U;

private:
  std::size_t read_stored(char* bytes, std::size_t count) {
    if (m_in.read(bytes, std::streamsize(count)).bad())
      fail("cannot read the file");
    return std::size_t(m_in.gcount());
  }

  std::size_t unpack(char* bytes, std::size_t count) {
    m_zlib.next_out = reinterpret_cast<Bytef*>(bytes);
    m_zlib.avail_out = uInt(count);
    while (m_zlib.avail_out > 0) {
      if (m_zlib.avail_in == 0) {
        m_zlib.next_in = reinterpret_cast<Bytef*>(m_buffer.data());
        m_zlib.avail_in = uInt(read_stored(m_buffer.data(), m_buffer.size()));
      }
      // Members may follow one another. Anything else after a member is padding.
      if (m_is_between_members && (m_zlib.avail_in == 0 || *m_zlib.next_in != 0x1f))
        break;
      if (m_zlib.avail_in == 0)
        fail("the gzipped data are cut short");
      const int status = inflate(&m_zlib, Z_NO_FLUSH);
      m_is_between_members = status == Z_STREAM_END;
      if (m_is_between_members)
        inflateReset(&m_zlib);
      else if (status != Z_OK)
        fail("the gzipped data are damaged: ", m_zlib.msg != nullptr ? m_zlib.msg : zError(status));
    }
    return count - m_zlib.avail_out;
  }

  std::istream& m_in;
  std::string m_path;
  std::uint64_t m_stored_size = 0, m_start = 0;
  bool m_is_packed = false, m_is_between_members = false;
  z_stream m_zlib{};
  std::vector<char> m_buffer = std::vector<char>(piece);
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_BYTE_STREAM_H
