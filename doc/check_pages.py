#!/usr/bin/env python3
"""Usage: check_pages.py [--update]

Checks the README and the pages of the manual: each block of C++ or Python equals its source, each link leads to a file and a
heading that exist, and no command of Doxygen shows on a git host. --update first copies the sources into the blocks.

Such a block follows a line `<!-- snippet: FILE NAME -->`. Its source is the text between the two lines
`//! [NAME]` or `# [NAME]` of FILE, which is a path from the top of the project.
"""

import re
import sys
import textwrap
from pathlib import Path

sys.dont_write_bytecode = True
from doxygen_filter import CODE_SPAN, LINK, is_external, labels_of, lines_of, resolve

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"(?:<!-- snippet: (\S+) (\S+) -->\n)?```(?:cpp|c\+\+|python)\n(?P<code>.*?)```", re.DOTALL)
DOXYGEN_COMMAND = re.compile(r"\\[a-z]{3,}|\{#\w+\}")


def snippet(path, name):
    """The text of a snippet, without the marks of those within it, or None."""
    source = ROOT / path
    mark = "#" if source.suffix == ".py" else "//!"
    parts = source.read_text(encoding="utf-8").split(f"{mark} [{name}]\n") if source.is_file() else []
    if len(parts) != 3:
        return None
    return textwrap.dedent(re.sub(r" *//! \[\w+\]\n", "", parts[1]).rstrip() + "\n")


def update(page):
    def fresh(block):
        code = snippet(block[1], block[2]) if block[1] else None
        return f"{block[0][:block.start('code') - block.start()]}{code}```" if code else block[0]

    page.write_text(BLOCK.sub(fresh, page.read_text(encoding="utf-8")), encoding="utf-8")


def faults_of_blocks(page):
    text = page.read_text(encoding="utf-8")
    for block in BLOCK.finditer(text):
        number = text.count("\n", 0, block.start()) + 1
        if not block[1]:
            yield number, "a block of code needs a line <!-- snippet: FILE NAME --> above it"
        elif (code := snippet(block[1], block[2])) is None:
            yield number, f"{block[1]} has no snippet [{block[2]}]"
        elif code != block["code"]:
            yield number, f"the block differs from {block[1]}: run python3 doc/check_pages.py --update"


def faults_of_prose(page):
    for number, (line, is_prose) in enumerate(lines_of(page), 1):
        prose = CODE_SPAN.sub("", line) if is_prose else ""
        if command := DOXYGEN_COMMAND.search(prose):
            yield number, f"a git host would show {command[0]} as it is"
        if "](" in LINK.sub("", prose):
            yield number, "a link must stand on one line"
        for _, _, address in LINK.findall(prose):
            target, anchor = resolve(page, address)
            if not is_external(address) and not (target.exists() and (not anchor or anchor in labels_of(target))):
                yield number, f"the link {address} leads nowhere"


def main():
    if sys.argv[1:] not in ([], ["--update"]):
        sys.exit(__doc__)
    faults = []
    for page in [ROOT / "README.md", *sorted(ROOT.glob("doc/*.md"))]:
        if sys.argv[1:]:
            update(page)
        for number, fault in sorted([*faults_of_blocks(page), *faults_of_prose(page)]):
            faults.append(f"{page.relative_to(ROOT)}:{number}: {fault}")
    sys.exit("\n".join(faults) or 0)


if __name__ == "__main__":
    main()
