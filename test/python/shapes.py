# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""Inputs whose geometry is known."""

from pathlib import Path

import numpy as np
from scipy.spatial import ConvexHull

RADII = np.array([1.0, 0.8, 0.6])
VOLUME = 4 / 3 * np.pi * RADII.prod()

CUBE = np.array(list(np.ndindex(2, 2, 2)))
CUBE_QUADS = np.array([[0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3]])


def sphere_points(count):
    z, angle = 1 - (2 * np.arange(count) + 1) / count, np.pi * (3 - np.sqrt(5)) * np.arange(count)
    return np.column_stack([np.sqrt(1 - z**2) * np.cos(angle), np.sqrt(1 - z**2) * np.sin(angle), z])


def ellipsoid_mesh(count=400):
    points = sphere_points(count)
    faces = ConvexHull(points).simplices
    is_inward = np.linalg.det(points[faces]) < 0
    faces[is_inward] = faces[is_inward, ::-1]
    return points * RADII, faces


def two_cubes():
    """They cross."""
    return np.vstack([CUBE, CUBE + np.array([0.5, 0.4, 0.3])]), np.vstack([CUBE_QUADS, CUBE_QUADS + 8])


def ball_distances(shape=(20, 18, 16), centre=(9.2, 8.6, 7.4), radius=5.5):
    return np.linalg.norm(np.moveaxis(np.indices(shape), 0, -1) - centre, axis=-1) - radius


def sphere(points):
    return np.linalg.norm(points, axis=1) - 1


def random_locations(surface, count):
    random = np.random.default_rng(1)
    return random.integers(len(surface.proxy.faces), size=count), random.dirichlet([1, 1, 1], count)


def write_off(path, vertices, faces):
    lines = [" ".join(map(repr, row)) for row in vertices.tolist()]
    lines += [" ".join(map(str, [len(face), *face])) for face in faces.tolist()]
    Path(path).write_text(f"OFF\n{len(vertices)} {len(faces)} 0\n" + "\n".join(lines) + "\n")
