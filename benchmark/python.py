#!/usr/bin/env python3
# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""Usage: python.py FOLDER_OF_PROGRAMS

Times the Python module beside bcs and beside C++, on BCS_MODEL, or else on Igea in BCS_SHARED_DIR, or else on a
generated shape. The two sides take turns, and the least time of each counts.
"""

import os
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

import blended_charts as bc

TURNS = 5


def seconds_of(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def output_of(*command: object) -> str:
    return subprocess.run([str(word) for word in command], check=True, capture_output=True, text=True).stdout


def compare(title: str, ours: Callable[[], object], peer_seconds: Callable[[], float]) -> None:
    own, peer = np.min([(seconds_of(ours), peer_seconds()) for _ in range(TURNS)], axis=0)
    print(f"{title:<48}{own:8.3f}{peer:8.3f}{own / peer:7.2f}", flush=True)


def model_file(scratch: Path) -> Path:
    model = Path(os.environ.get("BCS_MODEL") or Path(os.environ.get("BCS_SHARED_DIR", ""), "data/igea.ply"))
    if "BCS_MODEL" not in os.environ and not model.exists():
        model = scratch / "urchin.ply"
        bc.fit_shape("urchin").write(model, segments=20)
    return model


def compare_fits(bcs: Path, model: Path, saved: Path) -> None:
    def program(*flags: str) -> Callable[[], float]:
        return partial(seconds_of, partial(output_of, bcs, "fit", model, "-o", saved, *flags))

    compare("a fit to 0.15 %", lambda: bc.fit_file(model, tolerance="0.15%").save(saved), program("--tolerance=0.15%"))
    compare("a cubic fit", lambda: bc.fit_file(model, degree=3).save(saved), program("--degree=3"))
    script = "import sys, blended_charts as bc; bc.fit_file(sys.argv[1], degree=3).save(sys.argv[2])"
    in_new_process = partial(output_of, sys.executable, "-c", script, model, saved)
    compare("the same, with the start of Python and NumPy", in_new_process, program("--degree=3"))


def compare_evaluations(peer: Path, saved: Path, locations: Path) -> None:
    surface, random, count = bc.load(saved), np.random.default_rng(0), 1_000_000
    faces, barycentric = random.integers(surface.info.faces, size=count), random.dirichlet([1, 1, 1], count)
    np.column_stack([faces, barycentric]).tofile(locations)

    def peer_seconds(threads: int) -> float:
        return float(output_of(peer, saved, locations, threads))

    for threads, title in ((1, "on one thread"), (0, "on all threads")):
        ours = partial(surface.evaluate, faces, barycentric, number_of_threads=threads)
        compare(f"a million points with curvatures, {title}", ours, partial(peer_seconds, threads))


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    warnings.simplefilter("ignore", bc.NoticeWarning)
    programs = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        print(f"{'Seconds':<48}{'Python':>8}{'C++':>8}{'Ratio':>7}")
        compare_fits(programs / "bcs", model_file(scratch), scratch / "surface.bcs")
        compare_evaluations(programs / "benchmark_python_peer", scratch / "surface.bcs", scratch / "locations")


if __name__ == "__main__":
    main()
