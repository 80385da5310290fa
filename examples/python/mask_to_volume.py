# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""From a mask to a volume and a map of curvature. nibabel gives a file's mask and affine in the same form."""

import numpy as np

import blended_charts as bc

# An ellipsoid with the radii 20, 15 and 12 mm, on voxels of 1 x 1 x 2 mm.
radii = np.array([20, 15, 12])
affine = np.array([[1, 0, 0, -24], [0, 1, 0, -24], [0, 0, 2, -16], [0, 0, 0, 1]])
centres = np.moveaxis(np.indices((49, 49, 17)), 0, -1) @ affine[:3, :3].T + affine[:3, 3]
mask = np.linalg.norm(centres / radii, axis=-1) < 1

# [mask]
surface = bc.fit_image(mask, affine, degree=3, number_of_faces=100, length_unit="mm")
print("volume", surface.volume, "mm^3")

vertices, faces = surface.tessellate(size=1.0)
at = surface.project(vertices)
curvature = surface.evaluate(at.faces, at.barycentric).mean_curvature  # one value for each vertex
surface.render("curvature").save("curvature.png")
# [mask]

print(f"the ellipsoid has {4 / 3 * np.pi * radii.prod():.0f} mm^3")
print(f"mean curvature from {curvature.min():.3f} to {curvature.max():.3f} per mm, on {len(faces)} triangles")
