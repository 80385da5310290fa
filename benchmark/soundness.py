#!/usr/bin/env python3
"""Usage: soundness.py BCS FOLDER_OR_FILE...

Fits each mesh on one thread, with the defaults and to 0.2 %, and prints the share of sound results as a table.
Meshes in a folder named parts or low-poly get a crease angle. A fit may take 60 s. Soundness is that of the report,
so a result whose input crosses itself is listed too.
"""

import json
import statistics
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path


def fit(bcs: str, options: list[str], mesh: Path) -> dict | None:
    """The report, or None if the fit fails or runs out of time."""
    creases = ["--crease-angle", "30"] if mesh.parent.name in ("parts", "low-poly") else []
    with tempfile.TemporaryDirectory() as folder:
        command = [bcs, "fit", mesh, "-o", f"{folder}/out.bcs", "--report", "/dev/stdout", "--threads", "1", "--quiet"]
        try:
            return json.loads(subprocess.run(command + options + creases, capture_output=True, timeout=60, check=True).stdout)
        except subprocess.SubprocessError:
            return None


def row(bcs: str, meshes: list[Path], options: list[str]) -> str:
    with ThreadPoolExecutor(2) as pool:
        reports = list(pool.map(partial(fit, bcs, options), meshes))
    done = [report for report in reports if report]
    if not done:
        sys.exit("no fit has ended")
    unsound = [mesh.stem for mesh, report in zip(meshes, reports) if report and not report["sound"]]
    cells = [
        " ".join(options) or "Defaults",
        f"{len(done)} of {len(meshes)}",
        len(done) - len(unsound),
        f"{statistics.median(report['faces'] for report in done):.0f}",
        f"{statistics.median(report['mean_distance'] / report['diagonal'] for report in done):.1e}",
        f"{statistics.median(report['seconds']['total'] for report in done):.1f} s",
        ", ".join(unsound),
    ]
    return "| " + " | ".join(map(str, cells)) + " |"


def main() -> None:
    files = [file for place in map(Path, sys.argv[2:]) for file in (sorted(place.rglob("*")) if place.is_dir() else [place])]
    meshes = [file for file in files if file.suffix.lower() in (".obj", ".off", ".ply", ".stl")]
    if not meshes:
        sys.exit(__doc__)
    print("| Run | Ended in time | Sound | Median faces | Median distance | Median time | Not sound |\n" + "|---" * 7 + "|")
    for options in ([], ["--tolerance", "0.2%"]):
        print(row(sys.argv[1], meshes, options), flush=True)


if __name__ == "__main__":
    main()
