# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""The examples run, and their results are right."""

import math
import runpy
from pathlib import Path

import numpy as np
import pytest

EXAMPLES = Path(__file__).resolve().parent.parent.parent / "examples/python"


def run(name):
    return runpy.run_path(str(EXAMPLES / f"{name}.py"))


def test_a_mask_gives_its_volume_and_its_curvature():
    names = run("mask_to_volume")
    a, b, c = names["radii"]
    assert names["surface"].volume == pytest.approx(4 / 3 * np.pi * a * b * c, rel=0.02)
    assert names["curvature"].min() == pytest.approx(c / 2 * (a**-2.0 + b**-2.0), rel=0.15)
    assert names["curvature"].max() == pytest.approx(a / 2 * (b**-2.0 + c**-2.0), rel=0.15)
    assert Path("curvature.png").read_bytes().startswith(b"\x89PNG")


def test_a_function_gives_a_solid():
    names = run("function_to_step")
    assert Path("ring.step").read_text().count("MANIFOLD_SOLID_BREP") == names["written"].solids == 1
    # By Pappus's theorem, from the area of a superellipse.
    section = 4 * 6**2 * math.gamma(1.25) ** 2 / math.gamma(1.5)
    assert names["surface"].volume == pytest.approx(2 * np.pi * 20 * section, rel=0.002)


def test_the_basis_solves_an_equation():
    assert run("own_problem")["error"] < 1e-3


def test_the_first_steps():
    names = run("first_steps")
    assert names["surface"].report.soundness_proven
    np.testing.assert_allclose(names["curvature"], 1, rtol=0.01)
    assert Path("ball.step").exists()
