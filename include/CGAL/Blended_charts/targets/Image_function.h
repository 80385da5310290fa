// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_IMAGE_FUNCTION_H
#define CGAL_BLENDED_CHARTS_TARGETS_IMAGE_FUNCTION_H

#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/image/contour_image.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>
#include <CGAL/Blended_charts/parameters.h>

#include <memory>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// A level set of a 3D image, as a target. The voxels are interpolated by a cubic spline. A mask is first
/// smoothed so that it loses its staircase while each voxel stays on its side, and grey values are blurred
/// once if their noise crosses the iso value. The surface gets a border where it leaves the image. The value
/// at a point is its signed distance to the surface, in the units of the image's axes, and is positive on the
/// side that most of the outermost voxels have. Copies are cheap.
///
/// \cgalModels{ImplicitFunction}
class Image_function : public internal::Target_handle {
public:
  /// Finds the surface. Voxels that are not numbers count as the lowest value.
  ///
  /// \param image the image; move it in to save a copy
  /// \param np an optional sequence of named parameters among the ones listed below
  ///
  /// \cgalNamedParamsBegin
  /// \cgalParamNBegin{iso_value}
  ///   \cgalParamDescription{the value of the image on the surface}
  ///   \cgalParamType{`double`}
  ///   \cgalParamDefault{round all labels of a mask; zero for a signed distance; else between dark and bright}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{grid_resolution}
  ///   \cgalParamDescription{the cells of the contouring grid along the axis with the most voxels}
  ///   \cgalParamType{`int` from 2 to `limits::grid_resolution`}
  ///   \cgalParamDefault{a cell per voxel; finer for a small surface and coarser for a huge one}
  /// \cgalParamNEnd
  /// \cgalNamedParamsEnd
  ///
  /// \throws Invalid_parameter if the image's size, values and axes do not agree, or a parameter is out of
  /// range.
  /// \throws Invalid_target if the image has no surface at the iso value, or one that is too large.
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Image_function(Voxel_image image, const NamedParameters& np = CGAL::parameters::default_values())
      : Image_function(internal::contour_image(std::move(image), internal::Contour_options::from(np))) {}

  /// The same for a `CGAL::Image_3`, which is placed by its spacing and its translation, as in CGAL's
  /// meshers.
  template <class Image_3, class NamedParameters = parameters::Default_named_parameters,
            class = decltype(std::declval<const Image_3&>().xdim())>
  explicit Image_function(const Image_3& image,
                          const NamedParameters& np = CGAL::parameters::default_values())
      : Image_function(to_voxel_image(image), np) {}

  /// The value of the image on the surface, as it was given or chosen.
  double iso_value() const { return m_iso_value; }

private:
  explicit Image_function(internal::Image_contour contour)
      : Target_handle(std::make_shared<internal::Mesh_target>(std::move(contour.mesh))),
        m_iso_value(contour.iso_value) {}

  template <class Image_3>
  static Voxel_image to_voxel_image(const Image_3& image) {
    if (!image.is_valid() || image.data() == nullptr || image.image()->vdim != 1)
      throw Invalid_parameter("the CGAL::Image_3 must have been read, and must have one number per voxel");
    Voxel_image result{{image.xdim(), image.ydim(), image.zdim()},
                       {},
                       {image.tx(), image.ty(), image.tz()},
                       {{{image.vx(), 0, 0}, {0, image.vy(), 0}, {0, 0, image.vz()}}}};
    result.values.reserve(image.size());
    for (std::size_t k = 0; k < image.zdim(); ++k)
      for (std::size_t j = 0; j < image.ydim(); ++j)
        for (std::size_t i = 0; i < image.xdim(); ++i)
          result.values.push_back(image.value(i, j, k));
    return result;
  }

  double m_iso_value;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_IMAGE_FUNCTION_H
