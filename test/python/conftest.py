# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

import copy
import os
import subprocess

import pytest

import blended_charts as bc
from shapes import ellipsoid_mesh


@pytest.fixture(autouse=True)
def _in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def _egg():
    return bc.fit_mesh(*ellipsoid_mesh(), number_of_faces=60)


@pytest.fixture
def egg(_egg):
    """A small fit of the ellipsoid, which the test may change."""
    return copy.copy(_egg)


@pytest.fixture
def bcs():
    """Runs the program, and returns its output."""
    if "BCS_PROGRAM" not in os.environ:
        pytest.skip("BCS_PROGRAM does not name the program bcs")

    def run(arguments, stdin=None):
        command = [os.environ["BCS_PROGRAM"], *arguments.split()]
        return subprocess.run(command, input=stdin, capture_output=True, text=True, check=True).stdout

    return run
