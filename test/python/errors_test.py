# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""Bad input raises the usual exception, which names the cause."""

import errno
from pathlib import Path

import numpy as np
import pytest

import blended_charts as bc
from shapes import CUBE, CUBE_QUADS, ball_distances, sphere, sphere_points

CENTRE = [1 / 3, 1 / 3, 1 / 3]


@pytest.mark.parametrize(
    ("kind", "cause", "options"),
    [
        (TypeError, "did you mean number_of_parts", {"parts": 5}),
        (TypeError, "did you mean tolerance", {"tolerence": 5}),
        (TypeError, "degree must be an integer", {"degree": 2.5}),
        (TypeError, "wrap must be True or False", {"wrap": "no"}),
        (TypeError, "tolerance must be a number", {"tolerance": [1]}),
        (TypeError, "visitor must be callable", {"visitor": True}),
        (TypeError, "initial_proxy must be", {"initial_proxy": 3}),
        (ValueError, "degree", {"degree": 99}),
        (ValueError, "number_of_faces is -1", {"number_of_faces": -1}),
        (ValueError, "number_of_faces is 10+,", {"number_of_faces": 10**30}),
        (ValueError, "tolerance must be a length", {"tolerance": "1 mm"}),
        (ValueError, "tolerance", {"tolerance": "-1%"}),
        (ValueError, "fairness is nan", {"fairness": np.nan}),
        (ValueError, "fairness is 10+,", {"fairness": 10**400}),
        (ValueError, "crease angle", {"crease_angle": -3}),
        (ValueError, "solver must be one of", {"solver": "newton"}),
        (ValueError, "low < high", {"crop_box": (1, 0)}),
        (ValueError, "labels is for images", {"labels": [1, 2]}),
        (ValueError, "number_of_neighbors is for point clouds", {"number_of_neighbors": 20}),
        (ValueError, "primitives needs a degree", {"primitives": True, "degree": 1}),
    ],
)
def test_a_bad_option(kind, cause, options):
    with pytest.raises(kind, match=cause):
        bc.fit_mesh(CUBE, CUBE_QUADS, **options)


@pytest.mark.parametrize(
    ("kind", "cause", "call"),
    [
        (TypeError, "vertices must be an array", lambda: bc.fit_mesh("cube.off", CUBE_QUADS)),
        (TypeError, "complex", lambda: bc.fit_mesh(CUBE * 1j, CUBE_QUADS)),
        (TypeError, "whole numbers", lambda: bc.fit_mesh(CUBE, CUBE_QUADS / 2)),
        (ValueError, r"\(n, 3\), not \(3, 8\)", lambda: bc.fit_mesh(CUBE.T, CUBE_QUADS)),
        (ValueError, "faces holds 8", lambda: bc.fit_mesh(CUBE, CUBE_QUADS + 1)),
        (ValueError, "faces holds -1", lambda: bc.fit_mesh(CUBE, CUBE_QUADS - 1)),
        (ValueError, "faces is no array", lambda: bc.fit_mesh(CUBE, [[0, 1, 2], [0, 1, 2, 3]])),
        (ValueError, "no faces", lambda: bc.fit_mesh(CUBE, np.empty((0, 3), int))),
        (ValueError, "area", lambda: bc.fit_mesh(CUBE * 0, CUBE_QUADS)),
        (ValueError, "point 0", lambda: bc.fit_mesh(CUBE + np.inf, CUBE_QUADS)),
        (ValueError, "point 1", lambda: bc.fit_points(np.ma.masked_equal(np.arange(90).reshape(30, 3), 4))),
        (ValueError, "point 0", lambda: bc.fit_points(sphere_points(100) * 1e300)),
        (ValueError, "16", lambda: bc.fit_points([])),
        (ValueError, "8 normals", lambda: bc.fit_points(sphere_points(100), CUBE)),
        (ValueError, "three axes", lambda: bc.fit_image(np.ones((4, 4)))),
        (ValueError, "image", lambda: bc.fit_image(np.ones((4, 0, 4)))),
        (ValueError, "voxel", lambda: bc.fit_image(np.ones((4, 4, 4)))),
        (ValueError, "last row", lambda: bc.fit_image(ball_distances(), np.ones((4, 4)))),
        (ValueError, "axes", lambda: bc.fit_image(ball_distances(), np.diag([1, 0, 1, 1]))),
        (ValueError, "wrap is for meshes", lambda: bc.fit_image(ball_distances(), wrap=True)),
        (TypeError, "f must be callable", lambda: bc.fit_implicit(3, (-1, 1))),
        (TypeError, "not NoneType", lambda: bc.fit_implicit(lambda _: None, (-1, 1))),
        (TypeError, "not booleans", lambda: bc.fit_implicit(lambda points: sphere(points) < 0, (-1, 1))),
        (ValueError, "f must return the shape", lambda: bc.fit_implicit(np.linalg.norm, (-1, 1))),
        (ValueError, "gradient must return", lambda: bc.fit_implicit(sphere, (-1, 1), gradient=sphere)),
        (ValueError, "box", lambda: bc.fit_implicit(sphere, (2, 3), grid_resolution=8)),
        (ValueError, "NaN|not a number", lambda: bc.fit_implicit(lambda points: sphere(points) * np.nan, (-2, 2))),
        (ValueError, "formula", lambda: bc.fit_implicit("x +", (-1, 1))),
        (ValueError, "no shape", lambda: bc.fit_shape("teapot")),
        (TypeError, "not int", lambda: bc.fit_file(3)),
        (ValueError, "null byte", lambda: bc.load("a\0b")),
        (TypeError, "fit_", lambda: bc.Surface(None)),
    ],
)
def test_a_bad_input(kind, cause, call):
    with pytest.raises(kind, match=cause):
        call()


@pytest.mark.parametrize(
    ("cause", "call"),
    [
        ("there are 60 faces", lambda egg: egg.evaluate(60, CENTRE)),
        ("there are 60 faces", lambda egg: egg.basis_matrix(np.uint64(2**63), CENTRE)),
        ("sum to one", lambda egg: egg.evaluate(0, [1, 1, np.nan])),
        ("do not go with", lambda egg: egg.evaluate([0, 1], [CENTRE] * 3)),
        ("partial must be", lambda egg: egg.basis_matrix(0, CENTRE, "du")),
        ("not finite", lambda egg: egg.project([0, 0, np.inf])),
        ("free coefficients", lambda egg: setattr(egg, "coefficients", CUBE)),
        ("not finite", lambda egg: setattr(egg, "coefficients", egg.coefficients * np.nan)),
        ("beyond", lambda egg: setattr(egg, "coefficients", egg.coefficients * 1e200)),
        ("excludes", lambda egg: egg.tessellate(segments=2, tolerance=1)),
        ("must end in", lambda egg: egg.write("egg.doc")),
        ("size is not for STEP", lambda egg: egg.write("egg.step", size=1)),
        (r"write\(\) makes", lambda egg: egg.save("egg.stl")),
        ("needs a target", lambda egg: egg.render("error")),
        ("labels is for the target", lambda egg: egg.render(labels=1)),
        ("must be one of", lambda egg: egg.render("chrome")),
        ("pixels", lambda egg: egg.render(image_size=(10**6, 10))),
        ("end in .png", lambda egg: egg.render(image_size=(9, 9)).save("egg.jpg")),
    ],
)
def test_a_bad_query_leaves_all_as_it_was(egg, cause, call):
    with pytest.raises(ValueError, match=cause):
        call(egg)
    assert egg.report is not None
    assert not list(Path().iterdir())


@pytest.mark.parametrize("name", ["no.off", "no.nii.gz", "no.nrrd", "no.glb", "no.3mf", "no.dcm", "no", "n\udcff.ply"])
def test_a_missing_file(name):
    for read in (bc.fit_file, bc.load, lambda path: bc.fit_mesh(CUBE, CUBE_QUADS, initial_proxy=path)):
        with pytest.raises(FileNotFoundError) as caught:
            read(name)
        assert (caught.value.errno, caught.value.filename) == (errno.ENOENT, name)


@pytest.mark.parametrize("name", ["egg.bcs", "egg.ply", "egg.step"])
def test_a_file_that_cannot_be_written(egg, name):
    with pytest.raises(FileNotFoundError):
        egg.write(Path("nowhere", name))
    Path(name).mkdir()
    with pytest.raises(IsADirectoryError):
        egg.write(name)


def test_a_damaged_file(egg):
    egg.save("egg.bcs")
    Path("cut.bcs").write_bytes(Path("egg.bcs").read_bytes()[:-9])
    with pytest.raises(ValueError, match=r"^cut\.bcs: "):
        bc.load("cut.bcs")
    Path("\udcff.off").write_text("OFF\n3 1 0\n0 0")
    with pytest.raises(ValueError, match=r"\.off: "):
        bc.fit_file("\udcff.off")


class OwnError(BaseException):
    pass


@pytest.mark.parametrize("good_calls", [0, 1, 25])
def test_the_exception_of_a_function_comes_back_as_itself(good_calls):
    error, calls = OwnError(), []

    def failing(points):
        calls.append(len(points))
        if len(calls) > good_calls:
            raise error
        return sphere(points)

    with pytest.raises(OwnError) as caught:
        bc.fit_implicit(failing, (-2, 2), grid_resolution=16, number_of_faces=40)
    assert caught.value is error
    assert caught.traceback[-1].name == "failing"
    assert len(calls) == good_calls + 1
