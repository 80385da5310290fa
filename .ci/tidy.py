#!/usr/bin/env python3
"""Runs clang-tidy on all the C++ that git knows of.

Usage: tidy.py BUILD_DIR [FOLDER_OR_FILE...]

Nearly all of clang-tidy's time goes into CGAL and into the templates that every program instantiates. So
the files are joined into a few units, each file in a namespace of its own, and that price is paid per unit.
The plugin own_code_only.cpp keeps the checks to the project's own code.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parent.parent
DIRECTIVE = re.compile(r"^#(?:.*\\\n)*.*\n", re.MULTILINE)
OPENED_SCOPE = re.compile(r"^(?:namespace (?=[\w:]+ \{)|struct (?=\w+::))(\w+)", re.MULTILINE)
COMPILED = "-DCGAL_BLENDED_CHARTS_COMPILED"
LIBRARY_SCOPES = {"boost", "std", "Eigen", "OpenMesh", "CGAL"}


def tracked(folders):
    listing = subprocess.check_output(["git", "ls-files", "-z", "--", *folders], cwd=ROOT, text=True)
    return [ROOT / name for name in listing.split("\0") if name.endswith((".h", ".cpp"))]


def flags_of(build_dir):
    """The include paths and the definitions of all the build's commands together."""
    flags = {}
    for entry in json.loads((build_dir / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        for word, following in zip(words, words[1:]):
            if word == "-isystem":
                flags[word + following] = None
            elif word.startswith(("-I", "-D")) and word not in ("-DNDEBUG", COMPILED):
                flags[word] = None
    return ["-std=c++17", "-Wall", "-Wextra", *flags]


def directives_of(source):
    """The file's preprocessor lines. Once they have run at global scope, its own includes add nothing."""

    def absolute(match):
        beside = source.parent / match[1]
        return f'#include "{beside}"' if beside.exists() else match[0]

    return re.sub(r'#include "(.+)"', absolute, "".join(DIRECTIVE.findall(source.read_text())))


def joined(files):
    sources = [file for file in files if file.suffix == ".cpp"]
    text = [directives_of(source) for source in sources]
    headers = [file for file in files if file.suffix == ".h"]
    text += [f'#include "{header}"' for header in headers]
    # A file that adds to the namespace of a header works only at global scope.
    shared = LIBRARY_SCOPES.union(*(OPENED_SCOPE.findall(header.read_text()) for header in headers))
    for number, source in enumerate(sources):
        include = f'#include "{source}" // NOLINT(bugprone-suspicious-include)'
        if shared.isdisjoint(OPENED_SCOPE.findall(source.read_text())):
            include = f"namespace file_{number} {{\n{include}\n}}"
        text.append("#undef main\n#undef LLVMFuzzerTestOneInput")
        text.append(f"#define main main_{number}\n#define LLVMFuzzerTestOneInput fuzz_{number}\n{include}")
    return "\n".join(text) + "\n"


def tidy_command(scratch):
    """The command for clang-tidy with the plugin, which this builds and checks."""
    llvm = subprocess.check_output(["llvm-config", "--includedir"], text=True).strip()
    source, plugin, flags = ROOT / ".ci/own_code_only.cpp", scratch / "own_code_only.so", ["-std=c++17", "-isystem", llvm]
    subprocess.run(["c++", *flags, "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", source, "-o", plugin], check=True)
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--load={plugin}"]
    subprocess.run([*command, source, "--", *flags], check=True)

    # A plugin that hid our own code too would let everything pass.
    (canary := scratch / "canary.cpp").write_text("int* pointer = 0;\n")
    if "use nullptr" not in subprocess.run([*command, canary, "--"], capture_output=True, text=True).stdout:
        sys.exit("tidy.py: with the plugin, clang-tidy misses a fault that was planted")
    return command


def main():
    build_dir = Path(sys.argv[1]).resolve()
    # The two front ends each define spelled_option(), and so cannot share a unit.
    everything = [["test", "examples/python"], ["include", "examples", ":!examples/python", "benchmark"]]
    units = [sys.argv[2:]] if sys.argv[2:] else everything
    # A renamed main() may still end without a return.
    flags = [*flags_of(build_dir), "-Wno-return-type"]

    def check(number):
        unit = Path(scratch) / f"unit_{number}.cpp"
        files = tracked(units[number])
        unit.write_text(joined(files))
        # The unit with the library's own headers checks the definitions of the entry points. The others can skip them.
        mode = [] if any(ROOT / "include" in file.parents for file in files) else [COMPILED]
        return subprocess.run([*tidy, unit, "--", *flags, *mode], check=False).returncode

    with TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        tidy = tidy_command(Path(scratch))
        return int(any(list(pool.map(check, range(len(units))))))


if __name__ == "__main__":
    sys.exit(main())
