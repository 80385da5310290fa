# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""The module gives what the program does, to the byte."""

import json
import os
import typing
from pathlib import Path

import numpy as np
import pytest

import blended_charts as bc
from shapes import CUBE, CUBE_QUADS, RADII, ball_distances, ellipsoid_mesh, random_locations, sphere_points, write_off


def assert_same_fit(surface, bcs, arguments):
    bcs(f"fit {arguments} -o program.bcs --report report.json")
    surface.save("module.bcs")
    assert Path("module.bcs").read_bytes() == Path("program.bcs").read_bytes()
    theirs, ours = json.loads(Path("report.json").read_text()), surface.report.to_dict()
    assert list(ours) == list(theirs)
    assert len(ours["notices"]) == len(theirs["notices"])
    assert not any("--" in notice for notice in ours["notices"])
    for key in theirs.keys() - {"input", "output", "notices", "seconds"}:
        assert ours[key] == theirs[key], key


@pytest.mark.parametrize(
    ("options", "flags"),
    [
        ({}, ""),
        ({"tolerance": "2%"}, "--tolerance 2%"),
        (
            {"number_of_faces": 40, "degree": 3, "fairness": 3, "smoothing": 0.3},
            "--faces 40 --degree 3 --fairness 3 --smoothing 0.3",
        ),
        (
            {"number_of_faces": 100, "crop_box": ((-2, -2, -2), (0.5, 2, 2)), "close_borders": True},
            "--faces 100 --box -2,-2,-2,0.5,2,2 --close",
        ),
        (
            {"number_of_faces": 30, "blending": "trigonometric", "parameterization": "conformal", "solver": "adam"},
            "--faces 30 --blending trigonometric --parameterization conformal --solver adam",
        ),
        (
            {"number_of_faces": 30, "number_of_iterations": 7, "samples_per_face": 30, "area_weighting": False},
            "--faces 30 --iterations 7 --samples 30 --no-area-weighting",
        ),
        (
            {"number_of_faces": 30, "normal_weight": 0.1, "curvature_weight": 0.2, "fold_weight": 0.3},
            "--faces 30 --normal-weight 0.1 --curvature-weight 0.2 --fold-weight 0.3",
        ),
        ({"initial_proxy": ellipsoid_mesh(20), "distortion_weight": 0.1}, "--proxy proxy.off --distortion-weight 0.1"),
    ],
)
def test_a_mesh(bcs, options, flags):
    write_off("egg.off", *ellipsoid_mesh())
    write_off("proxy.off", *ellipsoid_mesh(20))
    assert_same_fit(bc.fit_mesh(*ellipsoid_mesh(), **options), bcs, f"egg.off {flags}")


@pytest.mark.parametrize(
    ("options", "flags"), [({"primitives": True}, "--primitives"), ({"crease_angle": 30}, "--crease-angle 30")]
)
def test_a_part_in_a_file(bcs, options, flags):
    write_off("cube.off", CUBE, CUBE_QUADS)
    assert_same_fit(bc.fit_file(Path("cube.off"), **options), bcs, f"cube.off {flags}")


def test_a_cloud(bcs):
    points = sphere_points(1000)
    np.savetxt("cloud.xyz", np.hstack([points * RADII, points / RADII]))
    assert_same_fit(bc.fit_points(points * RADII, points / RADII, number_of_faces=40), bcs, "cloud.xyz --faces 40")


def test_an_image_as_nibabel_has_it(bcs):
    nibabel = pytest.importorskip("nibabel")
    labels = (ball_distances() < 0) * np.where(np.arange(16) < 9, 3, 5).astype(np.uint8)
    affine = np.array([[0, -1.5, 0, 7], [1, 0, 0.25, -3], [0, 0, -2, 11], [0, 0, 0, 1]])
    image = nibabel.Nifti1Image(labels.astype(np.uint8), affine)
    image.header.set_xyzt_units("mm")
    nibabel.save(image, "labels.nii.gz")
    image = nibabel.load("labels.nii.gz")
    surface = bc.fit_image(image.dataobj, image.affine, labels=3, number_of_faces=40, length_unit="mm", frame="RAS")
    bcs("fit labels.nii.gz --label 3 --faces 40 -o program.bcs")
    np.testing.assert_array_equal(surface.coefficients, bc.load("program.bcs").coefficients)
    assert surface.info == bc.load("program.bcs").info


def test_a_formula_and_a_shape(bcs):
    options = {"number_of_faces": 30, "iso_value": 1, "grid_resolution": 20}
    surface = bc.fit_implicit("x^4+y^4+z^4", (-2, 2), **options)
    assert_same_fit(surface, bcs, "--formula x^4+y^4+z^4 --box -2,-2,-2,2,2,2 --faces 30 --iso 1 --resolution 20")
    assert_same_fit(bc.fit_shape("torus", number_of_faces=40), bcs, "--shape torus --faces 40")


def test_a_real_mesh(bcs):
    if "BCS_SHARED_DIR" not in os.environ:
        pytest.skip("BCS_SHARED_DIR does not name the folder of real models")
    os.symlink(Path(os.environ["BCS_SHARED_DIR"], "data/spot.obj"), "spot.obj")
    assert_same_fit(bc.fit_file("spot.obj", number_of_faces=100), bcs, "spot.obj --faces 100")


@pytest.mark.parametrize(
    ("extension", "options", "flags"),
    [
        ("off", {"part": "proxy"}, "--part proxy"),
        ("obj", {"part": "patches", "segments": 2}, "--part patches --segments 2"),
        ("ply", {"use_binary_mode": False, "degree": 1}, "--ascii --degree 1"),
        ("stl", {"tolerance": "0.2%"}, "--tolerance 0.2%"),
        ("vtu", {"degree": 1, "truncate": True}, "--degree 1 --truncate"),
        ("glb", {"length_unit": "cm"}, "--unit cm"),
        ("msh", {"size": 0.3, "segments": 1}, "--size 0.3 --segments 1"),
    ],
)
def test_each_export(bcs, egg, extension, options, flags):
    egg.write("egg.bcs")
    assert egg.write(f"module.{extension}", **options) is None
    bcs(f"mesh egg.bcs -o program.{extension} {flags}")
    assert Path(f"module.{extension}").read_bytes() == Path(f"program.{extension}").read_bytes()


def test_step(bcs, egg):
    egg.save("egg.bcs")
    bcs("mesh egg.bcs -o egg.step --tolerance 0.1% --unit in")
    theirs = Path("egg.step").read_text()
    report = egg.write("egg.step", tolerance="0.1%", length_unit="in")
    assert Path("egg.step").read_text().partition("DATA;")[1:] == theirs.partition("DATA;")[1:]
    assert (report.solids, report.faces) == (1, theirs.count("ADVANCED_FACE"))
    assert set(report) == set(bc.StepReport.__annotations__)


def test_pictures(bcs, egg):
    egg.save("egg.bcs")
    write_off("egg.off", *ellipsoid_mesh())
    view = {"view_direction": (1, 2, 3), "up_direction": (0, 0, 1), "zoom": 1.5, "color_range": (0, 2)}
    egg.render("gaussian_curvature", image_size=(200, 150), show_proxy=True, **view).save("module.png")
    flags = "--view 1,2,3 --up 0,0,1 --zoom 1.5 --range 0,2 --edges"
    bcs(f"render egg.bcs -o program.png --show gaussian-curvature --size 200,150 {flags}")
    assert Path("module.png").read_bytes() == Path("program.png").read_bytes()

    bcs("render egg.bcs -o program.png --show error --size 200,150 --target egg.off")
    for target in ("egg.off", ellipsoid_mesh()):
        assert egg.render("error", target=target, image_size=(200, 150)).png == Path("program.png").read_bytes()


def test_queries(bcs, egg):
    egg.save("egg.bcs")
    faces, barycentric = random_locations(egg, 200)
    barycentric[:4] = [[1, 0, 0], [0, 1 - 1e-7, 1e-7], [0.02, 0, 0.98], [0.5, 0.5, 0]]
    rows = "".join(f"{face} {b[0]!r} {b[1]!r} {b[2]!r}\n" for face, b in zip(faces, barycentric.tolist(), strict=True))
    at = egg.evaluate(faces, barycentric)
    theirs = np.loadtxt(bcs("eval egg.bcs", rows).splitlines())
    np.testing.assert_allclose(np.column_stack([at.points, at.normals, at.k_min, at.k_max]), theirs, atol=1e-9)

    np.savetxt("points.xyz", points := np.random.default_rng(2).normal(size=(50, 3)))
    near = egg.project(points)
    theirs = np.loadtxt(bcs("project egg.bcs points.xyz --signed").splitlines())
    ours = np.column_stack([near.faces, near.barycentric, near.points, near.signed_distances])
    np.testing.assert_allclose(ours, theirs, atol=1e-12)

    egg.write_projection("module.vtu", "points.xyz")
    bcs("project egg.bcs points.xyz -o program.vtu")
    assert Path("module.vtu").read_bytes() == Path("program.vtu").read_bytes()
    assert egg.info.to_dict() == json.loads(bcs("info egg.bcs --json"))


def test_each_key_has_its_type_declared():
    surface = bc.fit_mesh(*ellipsoid_mesh(), number_of_faces=100, crop_box=(-2, 0.5), close_borders=True)
    report = surface.report
    for record in (report, surface.info, report.seconds, report.parts[0], report.boundaries[0], report.caps[0]):
        assert set(record) == {key for key in typing.get_type_hints(type(record)) if not key.startswith("_")}
    assert set(report.regions[0]) < set(bc.Region.__annotations__)
