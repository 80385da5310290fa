// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_IO_SCANNER_FILES_H
#define BLENDED_CHARTS_TEST_IO_SCANNER_FILES_H

#include "support/model_files.h"

#include <CGAL/Blended_charts/internal/base/message.h>

#include <cstdint>
#include <map>
#include <string>
#include <vector>
#include <zlib.h>

/// Writers of scanners' files and of scenes, from the formats' descriptions and with no code of the readers.
namespace scanner_files {

using model_files::Index, model_files::Soup, model_files::Vec3, model_files::binary, model_files::octahedron,
    model_files::replaced, model_files::row;

/// A PCD file whose points have a label, then x as a double, y and z.
inline std::string pcd(const std::vector<Vec3>& points, const std::string& encoding) {
  const std::string count = std::to_string(points.size());
  std::string file =
      "# .PCD v0.7\nVERSION 0.7\nFIELDS label x y z\nSIZE 2 8 4 4\nTYPE U F F F\nCOUNT 2 1 1 1\nWIDTH " +
      count + "\nHEIGHT 1\nVIEWPOINT 9 9 9 1 0 0 0\nPOINTS " + count + "\nDATA " + encoding + "\n";
  std::string xs, ys, zs;
  for (const Vec3& p : points) {
    if (encoding == "ascii")
      file += "7 7 " + row(p) + "\n";
    if (encoding == "binary")
      file += "aaaa" + binary<double>({p.x}) + binary<float>({p.y, p.z});
    xs += binary<double>({p.x});
    ys += binary<float>({p.y});
    zs += binary<float>({p.z});
  }
  if (encoding != "binary_compressed")
    return file;
  // The labels are one literal and a long copy of it, which needs 3 to 66 points. The rest are literals.
  std::string packed = binary<std::uint8_t>({0, int('a'), 0xe0, int(4 * points.size()) - 10, 0});
  const std::string coordinates = xs + ys + zs;
  for (const char byte : coordinates)
    packed += {'\0', byte};
  return file + binary<std::uint32_t>({packed.size(), 20 * points.size()}) + packed;
}

/// A LAS file of the integer `points`, with the scale 0.001 and the offset (500000, 5400000, 100). The last
/// point is withheld.
inline std::string las(const std::vector<Vec3>& points, int minor, int format, std::size_t record) {
  std::string file = "LASF" + std::string(minor < 4 ? 280 : 400, '\0');
  const auto put = [&](std::size_t at, const std::string& bytes) { file.replace(at, bytes.size(), bytes); };
  put(24, binary<std::uint8_t>({1, minor}));
  put(94, binary<std::uint16_t>({minor < 4 ? 227 : 375}) + binary<std::uint32_t>({file.size()}));
  put(104, binary<std::uint8_t>({format}) + binary<std::uint16_t>({record}));
  put(minor < 4 ? 107 : 247, binary<std::uint32_t>({points.size()}));
  put(131, binary<double>({0.001, 0.001, 0.001, 500000.0, 5400000.0, 100.0}));
  const char withheld = format < 6 ? '\x80' : '\x04';
  for (const Vec3& p : points)
    file += binary<std::int32_t>({p.x, p.y, p.z}) + "abc" +
            char(&p == &points.back() ? withheld : ~withheld) + std::string(record - 16, 'z');
  return file;
}

/// A ZIP archive that stores its files as they are.
inline std::string zipped(const std::map<std::string, std::string>& files) {
  std::string archive, directory;
  for (const auto& [name, bytes] : files) {
    const std::size_t sum = crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), uInt(bytes.size()));
    const std::string facts = binary<std::uint16_t>({20, 0, 0, 0, 33}) +
                              binary<std::uint32_t>({sum, bytes.size(), bytes.size()}) +
                              binary<std::uint16_t>({int(name.size()), 0});
    directory.append("PK\1\2\24")
        .append(1, '\0')
        .append(facts)
        .append(10, '\0')
        .append(binary<std::uint32_t>({archive.size()}))
        .append(name);
    archive.append("PK\3\4").append(facts).append(name).append(bytes);
  }
  return archive + directory + "PK\5\6" +
         binary<std::uint16_t>({0, 0, int(files.size()), int(files.size())}) +
         binary<std::uint32_t>({directory.size(), archive.size()}) + std::string(2, '\0');
}

/// A model file of 3MF whose object 1 is the octahedron.
inline std::string model_3mf(const std::string& unit, const std::string& objects, const std::string& build) {
  const Soup mesh = octahedron();
  std::string text = "<model xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02' "
                     "xmlns:p='http://schemas.microsoft.com/3dmanufacturing/production/2015/06' unit='" +
                     unit + "'>\n<resources><object id='1'><mesh><vertices>";
  using CGAL::Blended_charts::internal::message;
  for (const Vec3& p : mesh.points)
    text += message("<vertex x='", p.x, "' y='", p.y, "' z='", p.z, "'/>");
  text += "</vertices>\n<triangles>";
  for (std::size_t f = 0; f < mesh.ends.size(); ++f)
    text += message("<triangle v1='", mesh.polygon(f)[0], "' v2='", mesh.polygon(f)[1], "' v3='",
                    mesh.polygon(f)[2], "'/>");
  return text + "</triangles></mesh></object>" + objects + "</resources><build>" + build + "</build></model>";
}

inline std::string archive_3mf(const std::string& root, const std::string& other = "") {
  return zipped({{"_rels/.rels",
                  "<Relationships><Relationship Target='/3D/a.model' "
                  "Type='http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel'/></Relationships>"},
                 {"3D/a.model", root},
                 {"3D/b.model", other}});
}

/// The buffer of `gltf()`: the octahedron's points, each in 16 bytes, and then its indices.
inline std::string gltf_buffer() {
  const Soup mesh = octahedron();
  std::string bytes;
  for (const Vec3& p : mesh.points)
    bytes += binary<float>({99.0, p.x, p.y, p.z});
  for (const Index corner : mesh.corners)
    bytes += binary<std::uint16_t>({corner});
  return bytes;
}

/// A scene of node 0, whose mesh 0 is the octahedron. Without a `uri` it is for `glb()`.
inline std::string gltf(const std::string& nodes, const std::string& uri = "") {
  return replaced(
      "{'asset':{'version':'2.0'},'scenes':[{'nodes':[0]}],'nodes':[" + nodes +
          "],'meshes':[{'primitives':[{'attributes':{'POSITION':0},'indices':1}]}],"
          "'accessors':[{'bufferView':0,'byteOffset':4,'componentType':5126,'count':6,'type':'VEC3'},"
          "{'bufferView':1,'componentType':5123,'count':24,'type':'SCALAR'}],"
          "'bufferViews':[{'buffer':0,'byteLength':96,'byteStride':16},{'buffer':0,'byteOffset':96,'"
          "byteLength':48}],"
          "'buffers':[{'byteLength':144" +
          (uri.empty() ? "" : ",'uri':'" + uri + "'") + "}]}",
      "'", "\"");
}

inline std::string glb(std::string json) {
  json.resize((json.size() + 3) / 4 * 4, ' ');
  return "glTF" + binary<std::uint32_t>({2, 172 + int(json.size()), int(json.size())}) + "JSON" + json +
         binary<std::uint32_t>({144}) + std::string("BIN\0", 4) + gltf_buffer();
}

inline std::string dicom_element(int group, int number, const std::string& type, std::string value) {
  value.resize((value.size() + 1) / 2 * 2, type == "UI" ? '\0' : ' ');
  const bool is_long = type == "OW" || type == "OB" || type == "SQ";
  return binary<std::uint16_t>({group, number}) + type +
         (is_long ? std::string(2, '\0') + binary<std::uint32_t>({value.size()})
                  : binary<std::uint16_t>({value.size()})) +
         value;
}

inline std::string dicom_item(const std::string& content) {
  return binary<std::uint16_t>({0xfffe, 0xe000}) + binary<std::uint32_t>({content.size()}) + content;
}

/// Slice `k` of a CT series of 4 x 2 pixels, whose gantry is tilted. It lies at (1, 2, 3 + 2 k). Pixel `i`
/// stores `i - k` in 12 bits, with the slope `k + 1` and the intercept -1000.
inline std::string dicom_slice(int k, int series = 1, bool is_compressed = false) {
  const auto small = [](int number, int value) {
    return dicom_element(0x28, number, "US", binary<std::uint16_t>({value}));
  };
  const std::string ct = "1.2.840.10008.5.1.4.1.1.2", uid = "1.2.3." + std::to_string(series),
                    instance = uid + "." + std::to_string(k);
  const std::string meta =
      dicom_element(2, 2, "UI", ct) + dicom_element(2, 3, "UI", instance) +
      dicom_element(2, 0x10, "UI", is_compressed ? "1.2.840.10008.1.2.5" : "1.2.840.10008.1.2.1");
  // Run-length coding has a segment for the high bytes and one for the low. Each is one run, and padding.
  std::string words, high = "\7", low = "\7";
  for (int i = 0; i < 8; ++i) {
    const std::string word = binary<std::uint16_t>({(i - k + 4096) % 4096});
    words += word;
    low += word[0];
    high += word[1];
  }
  const std::string coded =
      binary<std::uint32_t>({2, 64, 74}) + std::string(52, '\0') + high + '\0' + low + '\0';
  return std::string(128, '\0') + "DICM" + dicom_element(2, 0, "UL", binary<std::uint32_t>({meta.size()})) +
         meta + dicom_element(8, 0x16, "UI", ct) + dicom_element(8, 0x18, "UI", instance) +
         dicom_element(8, 0x60, "CS", "CT") + dicom_element(8, 0x103e, "LO", "Head of Doe") +
         dicom_element(8, 0x1140, "SQ", dicom_item(dicom_element(8, 0x1150, "UI", ct))) +
         dicom_element(0x10, 0x10, "PN", "Doe^Jane") + dicom_element(0x20, 0x0e, "UI", uid) +
         dicom_element(0x20, 0x11, "IS", std::to_string(series)) +
         dicom_element(0x20, 0x32, "DS", "1\\2\\" + std::to_string(3 + 2 * k)) +
         dicom_element(0x20, 0x37, "DS", R"(1\0\0\0\0.8\-0.6)") + small(2, 1) +
         dicom_element(0x28, 4, "CS", "MONOCHROME2") + small(0x10, 2) + small(0x11, 4) +
         dicom_element(0x28, 0x30, "DS", "5\\0.25") + small(0x100, 16) + small(0x101, 12) + small(0x102, 11) +
         small(0x103, 1) + dicom_element(0x28, 0x1052, "DS", "-1000") +
         dicom_element(0x28, 0x1053, "DS", std::to_string(k + 1)) +
         (is_compressed ? dicom_element(0x7fe0, 0x10, "OB", "").replace(8, 4, 4, '\xff') + dicom_item("") +
                              dicom_item(coded) + binary<std::uint16_t>({0xfffe, 0xe0dd, 0, 0})
                        : dicom_element(0x7fe0, 0x10, "OW", words));
}

} // namespace scanner_files

#endif // BLENDED_CHARTS_TEST_IO_SCANNER_FILES_H
