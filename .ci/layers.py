#!/usr/bin/env python3
"""Checks the includes below internal/ against the table of layers in doc/architecture.md.

A folder may include from the rows below its own, and from the folders that follow it in its own row.
"""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INTERNAL = ROOT / "include/CGAL/Blended_charts/internal"
INCLUDE = re.compile(r"^#\s*include <CGAL/Blended_charts/(.+)>", re.MULTILINE)


def folders_from_the_top() -> list[str]:
    section = (ROOT / "doc/architecture.md").read_text().partition("\n## Layers\n")[2].partition("\n## ")[0]
    cells = [row.split("|")[2] for row in section.splitlines() if row.startswith("|")]
    return [name for cell in cells for name in re.findall(r"`(\w+)`", cell)]


def folders_used_by(header: Path, seen: set[Path]) -> set[str]:
    """The folders that the header includes from, itself or through public headers."""
    used = set()
    for name in INCLUDE.findall(header.read_text()):
        if name.startswith("internal/"):
            used.add(name.split("/")[1])
        elif (public := INTERNAL.parent / name) not in seen:
            seen.add(public)
            used |= folders_used_by(public, seen)
    return used


def faults() -> list[str]:
    order = folders_from_the_top()
    present = {entry.name for entry in INTERNAL.iterdir()}
    if present != set(order):
        return [f"the table of layers and internal/ differ in {sorted(present ^ set(order))}"]
    found = []
    for rank, folder in enumerate(order):
        for header in sorted((INTERNAL / folder).rglob("*.h")):
            for above in sorted(folders_used_by(header, set()) & set(order[:rank])):
                found.append(f"{header.relative_to(ROOT)}: includes from {above}, which lies above {folder}")
    return found


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
