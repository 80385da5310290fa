# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""Each kind of input gives the shape that it holds."""

import copy
import threading

import numpy as np
import pytest

import blended_charts as bc
from shapes import (
    CUBE,
    CUBE_QUADS,
    RADII,
    VOLUME,
    ball_distances,
    ellipsoid_mesh,
    random_locations,
    sphere,
    sphere_points,
    two_cubes,
)

QUICK = {"number_of_faces": 20, "number_of_iterations": 3}


def layouts(array):
    """The same values in other places of memory."""
    unaligned = np.frombuffer(b"?" + array.tobytes(), array.dtype, offset=1).reshape(array.shape)
    strided, reversed_ = np.repeat(array, 2, axis=-1)[..., ::2], array[::-1].copy()[::-1]
    swapped = array.astype(array.dtype.newbyteorder())
    return [np.asfortranarray(array), strided, reversed_, swapped, unaligned, array.tolist(), np.ma.array(array)]


def test_a_mesh_of_any_type_and_layout():
    vertices, faces = ellipsoid_mesh(60)
    vertices = np.rint(100 * vertices)
    expected = bc.fit_mesh(vertices, faces, **QUICK).coefficients
    forms = list(zip(layouts(vertices), layouts(faces), strict=True))
    forms += [(vertices.astype(v), faces.astype(f)) for v, f in (("f2", "u1"), ("f4", "u8"), ("i2", "f8"), ("g", "i8"))]
    for form in forms:
        np.testing.assert_array_equal(bc.fit_mesh(*form, **QUICK).coefficients, expected)


def test_an_image_of_any_type_and_layout():
    mask = ball_distances((10, 9, 8), (4.4, 4, 3.6), 2.8) < 0
    options = {"grid_resolution": 12, **QUICK}
    expected = bc.fit_image(mask, **options).coefficients
    for form in [*layouts(mask.astype("i2"))[:5], mask.astype("u8"), mask.astype("f8")[..., None]]:
        np.testing.assert_array_equal(bc.fit_image(form, **options).coefficients, expected)


def test_the_affine_takes_an_index_to_space():
    affine = np.array([[0, 2, 0, 100], [0, 0, -3, 200], [1, 0, 0.5, 300], [0, 0, 0, 1]])
    surface = bc.fit_image(ball_distances(), affine, iso_value=0, number_of_faces=60)
    vertices, faces = surface.tessellate(segments=3)
    indices = (vertices - affine[:3, 3]) @ np.linalg.inv(affine[:3, :3]).T
    np.testing.assert_allclose(np.linalg.norm(indices - (9.2, 8.6, 7.4), axis=1), 5.5, rtol=0.01)
    assert np.linalg.det(vertices[faces] - vertices.mean(axis=0)).min() > 0, "the mirrored axes keep it outward"


def test_labels_that_floats_would_merge_stay_apart():
    labels = np.zeros((20, 18, 32), np.int64)
    labels[..., :16][ball_distances() < 0], labels[..., 16:][ball_distances() < 0] = 2**30, 2**30 + 1
    surface = bc.fit_image(labels, labels=2**30 + 1, **QUICK)
    assert len(surface.report.parts) == 1
    assert surface.info.box[2] > 16


def test_polygons_are_repaired_with_a_notice_at_the_call():
    with pytest.warns(bc.NoticeWarning) as notices:
        surface = bc.fit_mesh(CUBE, CUBE_QUADS, primitives=True)
    assert [str(notice.message) for notice in notices] == surface.report.notices
    assert surface.report.notices[0] == "Repaired the mesh: triangulated 6 polygons"
    assert notices[0].filename == __file__
    assert [(region.kind, region.radius) for region in surface.report.regions] == [("plane", None)] * 6
    assert (surface.area, surface.volume) == pytest.approx((6, 1))


def test_parts_that_cross_give_a_warning_and_a_wrap_joins_them():
    with pytest.warns(bc.QualityWarning, match="not sound.*which wrap joins"):
        assert not bc.fit_mesh(*two_cubes(), crease_angle=30, number_of_faces=24).report.sound
    surface = bc.fit_mesh(*two_cubes(), wrap=True, tolerance="10%", number_of_iterations=5)
    assert surface.report.soundness_proven
    assert surface.volume == pytest.approx(2 - 0.5 * 0.6 * 0.7, rel=0.1)


def test_a_missed_tolerance_is_a_warning():
    with pytest.warns(bc.QualityWarning, match="tolerance is not met.*number_of_faces"):
        surface = bc.fit_mesh(*ellipsoid_mesh(), tolerance=1e-4, number_of_faces=12)
    assert "tolerance not met" in repr(surface)


def test_a_cloud_without_normals():
    surface = bc.fit_points(np.float32(sphere_points(1000) * RADII), number_of_faces=40, number_of_neighbors=20)
    assert surface.volume == pytest.approx(VOLUME, rel=0.01)
    assert surface.report.point_distance.mean < 0.01


def test_a_function_gets_few_large_batches_on_the_calling_thread():
    calls = []

    def noted(points):
        calls.append((len(points), points.dtype, threading.current_thread()))
        return sphere(points)[:, None]

    surface = bc.fit_implicit(noted, (-2, 2), batch_size=20_000, number_of_faces=40, number_of_threads=2)
    sizes, types, threads = zip(*calls, strict=True)
    assert (max(sizes), set(types), set(threads)) == (20_000, {np.dtype(float)}, {threading.current_thread()})
    assert np.mean(sizes) > 2000
    assert surface.volume == pytest.approx(4 / 3 * np.pi, rel=1e-3)


def curvature_error(surface):
    return np.abs(surface.evaluate(*random_locations(surface, 1000)).mean_curvature - 1).mean()


@pytest.mark.parametrize("result", [np.float32, np.float64])
def test_single_precision_keeps_the_curvature(result):
    options = {"number_of_faces": 60, "degree": 3, "grid_resolution": 24}
    surface = bc.fit_implicit(lambda points: result(sphere(np.float32(points))), (-2, 2), **options)
    assert curvature_error(surface) < 2 * curvature_error(bc.fit_implicit(sphere, (-2, 2), **options))


def test_a_plateau_is_not_taken_for_single_precision():
    def fit(plateau):
        truncated = lambda points: np.minimum(sphere(points), plateau)  # noqa: E731
        return bc.fit_implicit(truncated, (-9, (9, 9, 9)), grid_resolution=40, **QUICK).coefficients

    np.testing.assert_allclose(fit(0.5), fit(0.5 + 1e-12), atol=1e-8)


def test_a_gradient_saves_values():
    def values_needed(**gradient):
        counts = []
        counted = lambda points: counts.append(len(points)) or sphere(points)  # noqa: E731
        surface = bc.fit_implicit(counted, (-2, 2), number_of_faces=40, grid_resolution=16, **gradient)
        assert surface.report.max_distance < 2e-3
        return sum(counts)

    assert values_needed(gradient=lambda points: points / (sphere(points) + 1)[:, None]) < 0.6 * values_needed()


def test_torch_as_a_tensor_a_function_and_a_file():
    torch = pytest.importorskip("torch")
    vertices, faces = map(torch.tensor, ellipsoid_mesh(60))
    expected = bc.fit_mesh(vertices.numpy(), faces.numpy(), **QUICK).coefficients
    np.testing.assert_array_equal(bc.fit_mesh(vertices.requires_grad_(), faces, **QUICK).coefficients, expected)

    assert bc.fit_mesh(vertices.bfloat16(), faces, **QUICK).volume == pytest.approx(VOLUME, rel=0.1)

    class Ball(torch.nn.Module):
        def __init__(self):
            super().__init__()
            self.radius = torch.nn.Parameter(torch.tensor(0.5))

        def forward(self, points):
            return points.norm(dim=1, keepdim=True) - self.radius

    model, options = Ball(), {"number_of_faces": 40, "grid_resolution": 16}
    torch.jit.trace(copy.deepcopy(model), torch.ones(2, 3)).save("ball.pt")
    for surface in (
        bc.fit_implicit(lambda points: model(torch.from_numpy(points).float()), (-1, 1), **options),
        bc.fit_file("ball.pt", **options),
    ):
        assert surface.area == pytest.approx(np.pi, rel=1e-3)
