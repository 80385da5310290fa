#!/usr/bin/env python3
"""Usage: check_diagnostics.py COMPILER SOURCE FLAG WARNINGS INCLUDE_FOLDER...

Compiles SOURCE as a strict user would, with the package's headers named by FLAG, which is -I or -isystem. Each comment
`// error: TEXT` or `// warning: TEXT` in it must be met by one such diagnostic that holds TEXT, and there must be no
other. If WARNINGS is `optional` and not `required`, a warning may be missing.
"""

import os
import re
import subprocess
import sys
from pathlib import Path


def main(compiler, source, flag, warnings, *folders):
    own = Path(__file__).resolve().parents[2] / "include"
    includes = [f"{flag if Path(f).resolve() == own else '-isystem'}{f}" for f in folders if f != "/usr/include"]
    includes.append("-DCGAL_BLENDED_CHARTS_COMPILED")
    command = [compiler, "-std=c++17", "-fsyntax-only", "-Wall", "-Wextra", "-pedantic", "-Werror", *includes, source]
    result = subprocess.run(command, capture_output=True, text=True, check=False, env={**os.environ, "LC_ALL": "C"})
    expected = re.findall(r"// (error|warning): (.*)", Path(source).read_text())
    found = re.findall(r"^\S.*?: (?:fatal )?(error|warning): (.*)", result.stderr, re.MULTILINE)

    faults = []
    for kind, text in expected:
        if match := next((one for one in found if one[0] == kind and text in one[1]), None):
            found.remove(match)
        elif kind == "error" or warnings == "required":
            faults.append(f"missing {kind}: {text}")
    faults += [f"unexpected {kind}: {text}" for kind, text in found]
    if (result.returncode != 0) != any(kind == "error" for kind, _ in expected):
        faults.append(f"the compiler's exit status is {result.returncode}")
    if faults:
        sys.exit("\n".join([result.stderr, *faults]))


if __name__ == "__main__":
    main(*sys.argv[1:])
