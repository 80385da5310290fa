// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CONTOUR_IMAGE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CONTOUR_IMAGE_H

#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/contour/Contour_options.h>
#include <CGAL/Blended_charts/internal/image/Image_object.h>
#include <CGAL/Blended_charts/internal/image/Volume.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/target/Data_source.h>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_parameter if the image is empty, or its sizes or its axes are not valid.
void check_image(const Voxel_image& image);

/// The zeros of the spline through `volume`, in voxel coordinates. Without `split`, a small surface gets
/// several cells to a voxel.
Triangles contour_volume(Volume volume, std::optional<double> split, bool is_rough);

struct Image_contour {
  Triangles mesh;
  Image_object object;
  Selection_report selection;
  /// The shortest side of the voxels that were contoured, and whether they are larger than the image's.
  double voxel_size = 0;
  bool is_coarsened = false;
  /// Whether a mask was taken back to the coarser voxels on which it was drawn.
  bool was_upsampled = false;
  Noise noise;

  /// The mean distance to which a fit should follow the surface. The image tells no more than that.
  double wanted_mean_distance() const { return voxel_size / 2; }

  Data_source source() const { return {wanted_mean_distance(), noise}; }
};

/// The surface of the object in `image`, in space, with normals that point out of it.
Image_contour contour_image(Voxel_image image, const Contour_options& options);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/image/contour_image_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CONTOUR_IMAGE_H
