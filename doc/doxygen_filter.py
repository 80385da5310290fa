#!/usr/bin/env python3
"""Usage: doxygen_filter.py PAGE.md

The pages are plain Markdown, as a git host shows it. This is Doxygen's input filter for them: it gives each heading
a label, and turns links to pages, headings and examples into references. The lines keep their numbers.

The label of a page is its file name, and that of a heading is PAGE_ANCHOR, with the anchor that git hosts give it.
A line `<!-- label: NAME -->` above a heading gives it a short one, for headers to refer to.
"""

import re
import sys
from pathlib import Path

FENCE = re.compile(r"\s*```")
HEADING = re.compile(r"(#+) (.*)")
LABEL = re.compile(r"<!-- label: (\w+) -->")
LINK = re.compile(r"(!?)\[([^\]]*)\]\(([^)\s]+)\)")
CODE_SPAN = re.compile(r"`[^`]*`")


def lines_of(page):
    """Yields each line, and whether it is prose and no part of a block of code."""
    in_code = False
    for line in page.read_text(encoding="utf-8").splitlines():
        is_fence = bool(FENCE.match(line))
        in_code ^= is_fence
        yield line, not in_code and not is_fence


def anchor_of(title):
    return re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")


def labels_of(page):
    """The label for each anchor of the page, in the order of the headings."""
    labels, given = {}, None
    for line, is_prose in lines_of(page):
        if is_prose and (label := LABEL.match(line)):
            given = label[1]
        elif is_prose and (heading := HEADING.match(line)):
            anchor = anchor_of(heading[2])
            if anchor in labels:
                sys.exit(f"{page}: two headings have the anchor #{anchor}")
            labels[anchor] = given or (f"{page.stem}_{anchor.replace('-', '_')}" if labels else page.stem)
            given = None
    return labels


def is_external(address):
    return "://" in address


def resolve(page, address):
    """The file and the anchor that a link on the page leads to."""
    path, _, anchor = address.partition("#")
    return (page.parent / path if path else page), anchor


def reference(page, link):
    is_picture, text, address = link.groups()
    if is_picture or is_external(address):
        return link[0]
    target, anchor = resolve(page, address)
    if target.suffix == ".md" and target.parent == page.parent:
        label = labels_of(target)[anchor] if anchor else target.stem
    elif target.suffix == ".cpp" and target.parent.name == "examples":
        label = target.name
    elif target.name == "reference.dox":
        label = "PkgBlendedChartsRef"
    else:
        return text  # The built manual has no copy of other files.
    return f'\\ref {label} "{text.replace("`", "")}"'


def for_doxygen(page):
    labels = labels_of(page)
    for line, is_prose in lines_of(page):
        if not is_prose:
            # Doxygen would colour every block as C++, and take the words of a command for names.
            yield re.sub(r"```(?!cpp)\w+", "```{.unparsed}", line)
        elif (heading := HEADING.match(line)) and page.stem != "index":  # Doxygen labels the main page itself.
            yield f"{line} {{#{labels[anchor_of(heading[2])]}}}"
        elif line.startswith("<!--"):
            yield ""
        else:
            yield LINK.sub(lambda link: reference(page, link), line)


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    print("\n".join(for_doxygen(Path(sys.argv[1]))))
