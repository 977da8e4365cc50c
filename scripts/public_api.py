#!/usr/bin/env python3
"""Writes the public API to docs/public-api.txt, or with --check fails if that file is stale.

It reads rustdoc's pages. The JSON output is unstable, and lacks the traits of an alias such as
`Integer`.
"""

import difflib
import html
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LISTING = ROOT / "docs" / "public-api.txt"
PAGES = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "doc" / "flintwork"

DECLARATION = re.compile(r'<pre class="rust item-decl">(.*?)</pre>', re.DOTALL)
REEXPORT = re.compile(r"<code>(pub use .*?)</code>")
HEADING = re.compile(
    r'<section id="[^"]*" class="([^"]*)">(?:(?!</section>).)*?class="code-header">(.*?)</h[34]>',
    re.DOTALL,
)
# Traits that the compiler or a blanket implementation supplies.
BLANKET = 'id="blanket-implementations"'
UNLISTED = re.compile(r"\b(Freeze|Unpin|UnsafeUnpin|(Ref)?UnwindSafe|StructuralPartialEq) for ")


def text(markup: str) -> str:
    """The code in `markup`, on one line."""
    markup = markup.replace("<div", " <div").replace("</div>", " ")
    code = html.unescape(re.sub(r"<[^>]*>", "", markup)).replace("ⓘ", "")
    code = " ".join(code.split())
    return code.replace("( ", "(").replace(", )", ")").removesuffix(",")


def declaration(markup: str) -> Iterator[str]:
    """An item, with a line for each of its fields, variants or trait methods."""
    markup = re.sub(r"<summary.*?</summary>|</?details[^>]*>", "", markup).removesuffix("}</code>")
    head, brace, body = markup.partition("{\n")
    yield text(head)
    members = map(text, re.split(r"\n(?=(?:<[^>]*>)*    [^ )}w])", body)) if brace else ()
    yield from (f"    {member}" for member in members if member and not member.startswith("//"))


def implementations(page: str, seen: set[str]) -> Iterator[str]:
    """The implementations that no earlier page had, with their own methods and types."""
    blocks: dict[str, list[str]] = {}
    members: list[str] = []
    for classes, markup in HEADING.findall(page.partition(BLANKET)[0]):
        if classes == "impl":
            members = blocks.setdefault(text(markup), [])
        elif classes != "method trait-impl":
            members.append("    " + text(markup))
    for head, members in sorted(blocks.items()):
        if head not in seen and not UNLISTED.search(head):
            seen.add(head)
            yield from [head, *sorted(members)]


def listing() -> Iterator[str]:
    yield "# The public API with all features. `make api` writes this file."
    seen: set[str] = set()
    # An implementation belongs with the alias that it names, else its type, else its trait.
    order = {"index": 0, "type": 1, "trait": 3}
    paths = sorted(PAGES.rglob("*.html"), key=lambda p: (order.get(p.name.split(".")[0], 2), p))
    for path in paths:
        page, module = path.read_text(), path.parent.relative_to(PAGES.parent).parts
        if path.name == "index.html" and "Redirecting" not in page:
            yield from ["", f"## {'::'.join(module)}", *sorted(map(text, REEXPORT.findall(page)))]
        elif item := DECLARATION.search(page):
            yield from ["", f"## {'::'.join([*module, path.name.split('.')[1]])}"]
            yield from declaration(item[1])
            yield from implementations(page, seen)


def main() -> None:
    cargo = os.environ.get("CARGO", "cargo")
    command = [cargo, "doc", "--quiet", "--locked", "--workspace", "--all-features", "--no-deps"]
    subprocess.run(command, cwd=ROOT, check=True)
    current = [line + "\n" for line in listing()]
    if sys.argv[1:] != ["--check"]:
        LISTING.write_text("".join(current))
    elif (committed := LISTING.read_text().splitlines(keepends=True)) != current:
        sys.stdout.writelines(difflib.unified_diff(committed, current))
        sys.exit("The public API has changed. If that is meant, run `make api`.")


if __name__ == "__main__":
    main()
