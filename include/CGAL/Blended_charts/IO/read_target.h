// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_TARGET_H
#define CGAL_BLENDED_CHARTS_IO_READ_TARGET_H

#include <CGAL/Blended_charts/IO/Target_report.h>
#include <CGAL/Blended_charts/internal/files/file_kinds.h>
#include <CGAL/Blended_charts/internal/loading/file_target.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/readers/read_soup.h>
#include <CGAL/Blended_charts/targets/Any_target.h>

#ifdef CGAL_BLENDED_CHARTS_WITH_3MF
#include <CGAL/Blended_charts/internal/readers/scenes/parse_3mf.h>
#endif
#ifdef CGAL_BLENDED_CHARTS_WITH_DICOM
#include <CGAL/Blended_charts/IO/read_DICOM.h>
#endif
#ifdef CGAL_BLENDED_CHARTS_WITH_GLB
#include <CGAL/Blended_charts/internal/readers/scenes/parse_gltf.h>
#endif
#ifdef CGAL_BLENDED_CHARTS_WITH_IMAGE
#include <CGAL/Blended_charts/IO/read_image.h>
#endif

#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

[[noreturn]] inline void refuse_for_component(const std::string& path, const char* format,
                                              const char* component) {
  throw_file_error(path, "to read ", format, ", the program must be built with the component ", component,
                   " of Blended_charts");
}

inline Voxel_image read_any_image(const std::string& path, [[maybe_unused]] IO::Read_report& report,
                                  [[maybe_unused]] const std::vector<double>& labels) {
  if (has_image_extension(path)) {
#ifdef CGAL_BLENDED_CHARTS_WITH_IMAGE
    return IO::read_image(path, &report, labels);
#else
    refuse_for_component(path, "an image", "Image");
#endif
  }
#ifdef CGAL_BLENDED_CHARTS_WITH_DICOM
  return IO::read_DICOM(path, &report, labels);
#else
  refuse_for_component(path, "a folder or a file of DICOM", "DICOM");
#endif
}

inline Soup read_any_soup(const std::string& path) {
  const std::string extension = extension_of(path);
  if (extension == "gltf" || extension == "glb") {
#ifdef CGAL_BLENDED_CHARTS_WITH_GLB
    return parse_gltf({path, read_file(path)});
#else
    refuse_for_component(path, "glTF", "GLB");
#endif
  }
  if (extension == "3mf") {
#ifdef CGAL_BLENDED_CHARTS_WITH_3MF
    return parse_3mf({path, read_file(path)});
#else
    refuse_for_component(path, "3MF", "3MF");
#endif
  }
  if (extension == "pt" || extension == "pth")
    throw_file_error(path, "a network needs a box: pass its Torch_function to a Bounded_function");
  return read_soup(path);
}

} // namespace CGAL::Blended_charts::internal

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Reads a mesh, a point cloud or an image, and makes it a target for `approximate()` and
/// `fit_to_implicit()`, as `bcs fit` does. A mesh is repaired. \ref formats lists the formats.
///
/// glTF, 3MF, DICOM and the other images are read if the CMake component `GLB`, `3MF`, `DICOM` or `Image` is
/// linked. These define `CGAL_BLENDED_CHARTS_WITH_GLB`, `CGAL_BLENDED_CHARTS_WITH_3MF`,
/// `CGAL_BLENDED_CHARTS_WITH_DICOM` and `CGAL_BLENDED_CHARTS_WITH_IMAGE`. All units of a program that include
/// this header must agree on them.
///
/// \param path a file, or a folder of DICOM slices
/// \param np an optional sequence of named parameters: the one below; `number_of_parts` and `fill_cavities` as for
/// `select_parts()`; `crop_box`, `close_borders`, `wrap` and `tolerance` as for `Mesh_distance`;
/// for a cloud `number_of_neighbors` as for `Point_set_distance`; and for an image those of `Image_function`
/// \param report if not null, gets what was repaired, left out and chosen
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{crease_angle}
///     \cgalParamDescription{the edges of a mesh that bend by more than this many degrees are sharp; a cloud or an image gets its creases from `approximate()`}
///     \cgalParamType{`double`}
///     \cgalParamDefault{no edge is sharp}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws File_error if the file cannot be read, is damaged, or needs a component that is not linked.
/// \throws Invalid_parameter if a parameter is out of range, is for another kind of file, or is a box that holds
/// nothing.
/// \throws Invalid_target if a cloud or an image shows no surface, or no filling can close it.
template <class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<internal::is_chain<NamedParameters>>>
Any_target read_target(const std::string& path,
                       const NamedParameters& np = CGAL::parameters::default_values(),
                       Target_report* report = nullptr) {
  const internal::Target_options options = internal::Target_options::from(np);
  return internal::reported_target(np, report, [&](Target_report& found) {
    if (!internal::has_image_extension(path) && !internal::may_be_dicom(path))
      return internal::soup_target(path, internal::read_any_soup(path), options, found);
    internal::check_options(options, Target_report::Kind::image, path);
    Read_report learnt;
    Voxel_image image = internal::read_any_image(path, learnt, options.contour.labels);
    return internal::image_target(std::move(image), learnt, options.contour, found);
  });
}

/// \ingroup PkgBlendedChartsIO
/// The same with a report and no named parameters.
inline Any_target read_target(const std::string& path, Target_report* report) {
  return read_target(path, CGAL::parameters::default_values(), report);
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_TARGET_H
