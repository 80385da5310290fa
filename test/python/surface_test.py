# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""What a surface answers, and how it is kept."""

import io
import pickle
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse

import blended_charts as bc
from shapes import RADII, VOLUME, ball_distances, ellipsoid_mesh, random_locations, sphere_points

SAMPLES = Path(__file__).resolve().parent.parent / "IO/samples"


def test_normals_and_curvatures_are_the_ellipsoids():
    options = {"number_of_faces": 120, "degree": 3, "grid_resolution": 32}
    surface = bc.fit_implicit(lambda points: ((points / RADII) ** 2).sum(axis=1) - 1, (-1.2, 1.2), **options)
    at = surface.evaluate(*random_locations(surface, 40_000))
    slope = np.linalg.norm(at.points / RADII**2, axis=1)
    mean = ((RADII**2).sum() - (at.points**2).sum(axis=1)) / (2 * RADII.prod() ** 2 * slope**3)
    np.testing.assert_allclose(at.normals, at.points / RADII**2 / slope[:, None], atol=2e-3)
    np.testing.assert_allclose(at.mean_curvature, mean, rtol=0.03)
    np.testing.assert_allclose(at.gaussian_curvature, 1 / (RADII.prod() ** 2 * slope**4), rtol=0.06)
    np.testing.assert_allclose(
        [at.k_min + at.k_max, at.k_min * at.k_max], [2 * at.mean_curvature, at.gaussian_curvature]
    )
    assert (at.k_min <= at.k_max).all()
    np.testing.assert_allclose(np.cross(at.min_directions, at.max_directions), at.normals, atol=1e-12)
    assert surface.volume == pytest.approx(VOLUME, rel=1e-4)


def test_project_finds_the_foot_of_a_normal(egg):
    at = egg.evaluate(*random_locations(egg, 500))
    heights = np.linspace(-0.1, 0.3, 500)
    near = egg.project(at.points + heights[:, None] * at.normals)
    np.testing.assert_allclose([near.signed_distances, near.distances], [heights, abs(heights)], atol=1e-9)
    np.testing.assert_allclose(near.points, at.points, atol=1e-6)
    np.testing.assert_allclose(egg.evaluate(near.faces, near.barycentric).points, near.points, atol=1e-12)


@pytest.mark.parametrize("shape", [(), (0,), (4, 5)])
def test_results_have_the_shape_of_the_query(egg, shape):
    near = egg.project(np.ones((*shape, 3)))
    at = egg.evaluate(near.faces, near.barycentric)
    assert near.distances.shape == at.k_min.shape == shape
    assert near.points.shape == at.normals.shape == (*shape, 3)
    assert egg.basis_matrix(near.faces, near.barycentric).shape == (np.prod(shape), len(egg.coefficients))


def test_faces_and_coordinates_broadcast(egg):
    pattern = [[1, 0, 0], [0.2, 0.3, 0.5]]
    points = egg.evaluate(np.arange(60)[:, None], pattern).points
    np.testing.assert_array_equal(points[17, 1], egg.evaluate(17, pattern[1]).points)


def test_the_basis_times_the_coefficients_is_the_surface(egg):
    faces, barycentric = random_locations(egg, 20_000)
    basis = egg.basis_matrix(faces, barycentric)
    assert scipy.sparse.issparse(basis)
    np.testing.assert_allclose(basis @ egg.coefficients, egg.evaluate(faces, barycentric).points, atol=1e-12)
    egg.coefficients += np.random.default_rng(3).normal(0, 0.01, egg.coefficients.shape)
    np.testing.assert_allclose(basis @ egg.coefficients, egg.evaluate(faces, barycentric).points, atol=1e-12)


@pytest.mark.parametrize(
    ("partial", "of", "by"),
    [("ds", "point", 1), ("dt", "point", 2), ("dss", "ds", 1), ("dst", "ds", 2), ("dtt", "dt", 2)],
)
def test_partials_are_the_slopes_of_the_basis(egg, partial, of, by):
    at, step = np.array([0.5, 0.3, 0.2]), 1e-6 * (np.eye(3)[by] - np.eye(3)[0])
    slope = (egg.basis_matrix(7, at + step, of) - egg.basis_matrix(7, at - step, of)) / 2e-6
    np.testing.assert_allclose(egg.basis_matrix(7, at, partial).toarray(), slope.toarray(), atol=1e-6)


def test_new_coefficients_leave_nothing_stale(egg):
    area, volume, before = egg.area, egg.volume, pickle.loads(pickle.dumps(egg))
    assert egg.info.area == pytest.approx(area)
    egg.coefficients *= 2
    egg.save("doubled.bcs")
    assert egg.report is None
    for surface in (egg, bc.load("doubled.bcs"), pickle.loads(pickle.dumps(egg))):
        assert (surface.area, surface.volume) == pytest.approx((4 * area, 8 * volume))
    assert egg.project([0, 0, 5]).distances == pytest.approx(2 * before.project([0, 0, 2.5]).distances)
    assert egg.check_soundness()
    egg.coefficients = np.random.default_rng(4).normal(size=egg.coefficients.shape)
    assert not egg.check_soundness()


def test_tessellations(egg):
    vertices, faces = egg.tessellate(segments=3)
    assert (len(faces), len(vertices) - len(faces) // 2) == (60 * 9, 2)
    assert egg.project(vertices).distances.max() < 1e-9
    vertices, faces = egg.tessellate(tolerance=2e-3)
    assert 2e-4 < egg.project(vertices[faces].mean(axis=1)).distances.max() < 2e-3
    vertices, faces = egg.tessellate(size="5%")
    edges = np.linalg.norm(vertices[faces[:, 0]] - vertices[faces[:, 1]], axis=1)
    assert edges.mean() == pytest.approx(0.05 * np.linalg.norm(2 * RADII), rel=0.15)


def test_a_pickle_and_a_file_keep_a_compact_surface_as_it_is():
    surface = bc.fit_mesh(*ellipsoid_mesh(), tolerance="2%")
    surface.name = "egg"
    surface.save("egg.bcs")
    again = pickle.loads(pickle.dumps(surface))
    assert (again.report, str(again.report), again.name) == (surface.report, str(surface.report), "egg")
    for other in (again, bc.load("egg.bcs")):
        np.testing.assert_array_equal(other.coefficients, surface.coefficients)
        assert other.info == surface.info
        assert other.info.form == "compact"


@pytest.mark.parametrize("name", ["version_1_compact", "version_1_exact", "version_2_compact", "version_2_exact"])
def test_files_of_each_version_open_and_are_saved_unchanged(name):
    surface = bc.load(SAMPLES / f"{name}.bcs")
    surface.save("again.bcs")
    assert f"version_{surface.info.format_version}_{surface.info.form}" == name
    assert Path("again.bcs").read_bytes() == (SAMPLES / f"{name}.bcs").read_bytes()


def test_a_surface_loads_from_a_pipe(egg):
    egg.save("egg.bcs")
    with subprocess.Popen(["cat", "egg.bcs"], stdout=subprocess.PIPE) as cat:
        np.testing.assert_array_equal(bc.load(f"/dev/fd/{cat.stdout.fileno()}").coefficients, egg.coefficients)


@pytest.mark.parametrize("options", [bc.FitOptions, bc.ExportOptions])
def test_the_help_names_each_keyword(options):
    assert set(options.__annotations__) <= set(re.findall(r"\w+", options.__doc__))


def test_it_describes_and_shows_itself(egg):
    assert repr(egg).startswith("<Surface: 60 faces of degree 2, area ")
    assert repr(egg).endswith("proven sound>")
    assert "largest distance" in str(egg.report)
    assert egg._repr_png_().startswith(b"\x89PNG")
    pixels = np.asarray(egg.render("normals", image_size=(40, 30), view_direction=(0, 0, 1)))
    assert pixels.shape == (30, 40, 3)
    assert pixels[0, 0].tolist() == [255, 255, 255]
    assert pixels[15, 20].argmax() == 2
    with pytest.raises(AttributeError):
        egg.report.sound = False


def test_pillow_stands_in_for_stb(egg):
    image = pytest.importorskip("PIL.Image")
    picture = egg.render(image_size=(40, 30))
    for png in (picture.png, bc.Picture(picture.pixels, b"").png):
        np.testing.assert_array_equal(image.open(io.BytesIO(png)).convert("RGB"), picture.pixels)


def test_the_error_is_drawn_against_a_function_a_cloud_and_an_image(egg):
    view = {"image_size": (80, 60), "color_range": (0, 0.5)}
    affine = np.array([[1, 0, 0, -9.2], [0, 1, 0, -8.6], [0, 0, 1, -7.4], [0, 0, 0, 5.5]]) / 5.5
    pictures = [
        egg.render("error", target=lambda points: np.linalg.norm(points, axis=1) - 1, grid_resolution=24, **view),
        egg.render("error", target=sphere_points(1000), **view),
        egg.render("error", target=ball_distances(), affine=affine, iso_value=0, **view),
        egg.render("error", target=ellipsoid_mesh(), **view),
    ]
    differences = [np.abs(picture.pixels.astype(int) - pictures[0].pixels).mean() for picture in pictures[1:]]
    assert max(differences[:2]) < 0.1 * differences[2]


def test_threads_may_ask_while_another_edits(egg):
    small, points = egg.coefficients, sphere_points(300)
    answers = {egg.project(points).distances.sum()}
    egg.coefficients = 2 * small
    answers.add(egg.project(points).distances.sum())

    def work(turn):
        egg.coefficients = (1 + turn % 2) * small
        return egg.project(points).distances.sum()

    with ThreadPoolExecutor(4) as pool:
        for answer in pool.map(work, range(24)):
            assert min(abs(answer - known) for known in answers) < 1e-9
