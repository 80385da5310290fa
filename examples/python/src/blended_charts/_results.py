# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""The arrays that queries give."""

from dataclasses import dataclass
from typing import NamedTuple

from ._arrays import Floats, Indices


class Mesh(NamedTuple):
    """Triangles: an (n, 3) array of points, and an (m, 3) array of their numbers."""

    vertices: Floats
    faces: Indices


@dataclass(frozen=True, eq=False)
class Projection:
    """The points of a surface that are closest to some others.

    faces, barycentric  the location of each: a face of the proxy, and three coordinates in it
    points, distances   the closest points, and how far they are
    signed_distances    negative behind the surface, so within a solid; they have no sign on a one-sided surface
    """

    faces: Indices
    barycentric: Floats
    points: Floats
    distances: Floats
    signed_distances: Floats


@dataclass(frozen=True, eq=False)
class Evaluation:
    """A surface at some locations. Curvatures are positive where it bends away from its normal, as on a ball.

    points, normals                     the normals are unit vectors
    k_min, k_max                        the principal curvatures
    mean_curvature, gaussian_curvature  their mean and their product
    min_directions, max_directions      the unit tangents along which they are taken
    """

    points: Floats
    normals: Floats
    k_min: Floats
    k_max: Floats
    mean_curvature: Floats
    gaussian_curvature: Floats
    min_directions: Floats
    max_directions: Floats
