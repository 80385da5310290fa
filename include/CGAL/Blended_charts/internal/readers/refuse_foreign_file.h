// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_REFUSE_FOREIGN_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_REFUSE_FOREIGN_FILE_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>

#include <array>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// Throws if the file is of a kind that is often passed by mistake, and says which.
inline void refuse_foreign_file(const Source& source) {
  struct Kind {
    std::string_view signature;
    const char* description;
  };
  constexpr const char* fbx =
      "FBX, which is not read; convert it with \"assimp export IN.fbx OUT.ply\" or Blender";
  constexpr const char* meta_image =
      "a MetaImage, which is not read; save it as NRRD or NIfTI with 3D Slicer or ITK-SNAP";
  static constexpr std::array<Kind, 17> kinds{{
      {"<!doctype html", "a web page; the download may have failed"},
      {"<html", "a web page; the download may have failed"},
      {"<", "XML or HTML, which is not read"},
      {"version https://git-lfs", "a pointer of Git LFS; run \"git lfs pull\""},
      {"pk\x03\x04", "a ZIP archive or a spreadsheet; unpack it, or save it as CSV; a 3MF model is for "
                     "read_3MF(), and for bcs if its name ends in .3mf"},
      {"\x1f\x8b", "compressed with gzip; unpack it"},
      {"%pdf-", "a PDF document"},
      {"\x89png", "a picture"},
      {"\x89"
       "bcs",
       "a fitted surface, not a mesh or a point cloud"},
      {"gltf\x02", "binary glTF; read_glTF() reads it, and bcs does if its name ends in .glb"},
      {"nrrd000", "an NRRD image; read_image() reads it, and bcs does if its name ends in .nrrd"},
      {"iso-10303", "STEP, which is not read; export it as STL from a CAD program such as FreeCAD"},
      {"astm-e57", "E57, which is not read; export it as PLY or LAS with CloudCompare or PDAL"},
      {"kaydara fbx", fbx},
      {"; fbx", fbx},
      {"objecttype =", meta_image},
      {"ndims =", meta_image},
  }};
  for (const Kind& kind : kinds)
    if (begins_with(trimmed(source.bytes), kind.signature))
      source.fail("line 1: the file is ", kind.description);
  if (extension_of(source.path) == "mha" || extension_of(source.path) == "mhd")
    source.fail("the file is ", meta_image);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_REFUSE_FOREIGN_FILE_H
