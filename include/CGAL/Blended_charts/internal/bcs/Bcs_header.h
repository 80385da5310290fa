// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_HEADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_HEADER_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/readers/refuse_foreign_file.h>
#include <CGAL/Blended_charts/limits.h>

#include <boost/crc.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

// The envelope of a .bcs file. doc/bcs_format.md is its specification.

/// Its first byte is not ASCII, and it has both kinds of line end, so a transfer as text shows at once.
inline constexpr std::string_view bcs_signature = "\x89"
                                                  "BCS\r\n\x1a\n";
inline constexpr std::uint16_t bcs_version = 2;
inline constexpr std::size_t bcs_header_bytes = 42, bcs_checksum_bytes = 4;

enum class Bcs_form : std::uint8_t { exact, compact };

/// The blending and the parameterization, as a file names them.
struct Model_codes {
  /// A model of the user's own, which a file cannot hold.
  static constexpr std::uint8_t own = 255;

  std::uint8_t blending = own, parameterization = own;
  /// The overlap or the base.
  double blending_parameter = 0;
};

struct Bcs_header {
  std::uint16_t version = bcs_version;
  Bcs_form form = Bcs_form::exact;
  std::uint8_t degree = 0;
  Model_codes model;
  std::uint32_t vertices = 0, faces = 0;
  double patch_scale = 0;
};

inline std::uint32_t bcs_checksum(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return crc.checksum();
}

/// The whole file for a header and all that follows it.
inline std::string sealed_bcs(const Bcs_header& header, std::string_view body) {
  std::string bytes(bcs_signature);
  store(bytes, header.version);
  store(bytes, static_cast<std::uint32_t>(bcs_header_bytes + body.size() + bcs_checksum_bytes));
  store(bytes, header.form);
  store(bytes, header.degree);
  store(bytes, header.model.blending);
  store(bytes, header.model.parameterization);
  store(bytes, header.vertices);
  store(bytes, header.faces);
  store(bytes, header.model.blending_parameter);
  store(bytes, header.patch_scale);
  bytes += body;
  store(bytes, bcs_checksum(bytes));
  return bytes;
}

inline void check_bcs_signature(const Source& file) {
  if (file.bytes.substr(0, bcs_signature.size()) == bcs_signature.substr(0, file.bytes.size()))
    return;
  if (file.bytes.substr(0, 4) == bcs_signature.substr(0, 4))
    file.fail("the file is damaged: its signature has changed, as when it is copied as text");
  refuse_foreign_file(file);
  file.fail("the file is not a .bcs surface, or its signature is damaged");
}

/// Checks the signature, the version, the size and, unless `file` is only a head, the checksum.
inline Bcs_header checked_bcs_header(const Source& file) {
  check_bcs_signature(file);
  Binary_reader in(file, 0);
  in.take(bcs_signature.size());
  Bcs_header header;
  header.version = in.read<std::uint16_t>();
  if (header.version > bcs_version)
    file.fail("the file has the format version ", header.version, ", which is newer than version ",
              bcs_version, " that this release reads");
  const std::uint64_t declared = in.read<std::uint32_t>(), size = file.bytes.size() + file.unread;
  if (size < declared || (size > declared && !file.is_head()) ||
      declared < bcs_header_bytes + bcs_checksum_bytes)
    file.fail("the file is ", size < declared ? "cut short" : "damaged", ": it has ", size,
              " bytes, but its header says ", declared);
  const std::size_t end = file.bytes.size() - bcs_checksum_bytes;
  if (!file.is_head() && load<std::uint32_t>(&file.bytes[end]) != bcs_checksum(file.bytes.substr(0, end)))
    file.fail("the file is damaged: its checksum does not match");

  header.form = in.read<Bcs_form>();
  header.degree = in.read<std::uint8_t>();
  header.model.blending = in.read<std::uint8_t>();
  header.model.parameterization = in.read<std::uint8_t>();
  header.vertices = in.read<std::uint32_t>();
  header.faces = in.read<std::uint32_t>();
  header.model.blending_parameter = in.read<double>();
  header.patch_scale = in.read<double>();
  if (header.version == 0 || header.form > Bcs_form::compact)
    file.fail("the file is damaged: its version or its form is unknown");
  if (header.degree > limits::degree)
    file.fail("header: the degree is ", int(header.degree), ", more than the limit of ", limits::degree);
  file.check_limit(header.faces, limits::proxy_faces, "faces");
  file.check_limit(header.vertices, 3 * limits::proxy_faces, "vertices");
  return header;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_HEADER_H
