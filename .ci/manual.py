"""Runs every command that the README and the manual show, with the `rodsmith` that is installed.

Usage: python .ci/manual.py [PAGE ...]

Each page runs from top to bottom, in a fresh folder that has the repository's cases, examples and models.

- Each line of an `sh` block is run, and so is each `python` block, and each span of code that starts with `rodsmith `.
- A `toml` block whose first line is a comment such as `# mine.toml` is written to that file.
- A `text` block right after an `sh` or `python` block has lines that it must print, in that order. There `…` stands for
  any text, and a number must be right to the digits that are shown.
- A command may warn only if the same section of the page has the warning's first words.
"""

import contextlib
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# These build or test rodsmith itself, which other steps of CI do, or they measure its speed, which CI does not.
ELSEWHERE = re.compile(r"cargo (test|install|package|bench)|INSTA_UPDATE=|pip install|benches/peers/run")
NUMBER = r"-?\d+\.?\d*(?:e-?\d+)?"
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?|`(rodsmith [^`]+)`", re.MULTILINE | re.DOTALL)


@dataclass
class Example:
    language: str
    code: str
    output: list[str]
    section: str


def examples(page: str) -> Iterator[Example]:
    for section in re.split(r"^(?=##+ )", page, flags=re.MULTILINE):
        for language, code, output, span in BLOCK.findall(section):
            yield Example(language or "sh", code or " ".join(span.split()), output.splitlines(), section)


def run_shell(code: str) -> tuple[str, list[str]]:
    """What the commands print, and their warnings."""
    commands = [line for line in code.replace("\\\n", " ").splitlines() if not ELSEWHERE.match(line)]
    script = "\n".join(commands).replace("cargo run --release --", "rodsmith")
    done = subprocess.run(["bash", "-ec", script], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode != 0:
        raise RuntimeError(f"exit status {done.returncode}\n{done.stdout}")
    return done.stdout, re.findall(r"^warning: (.*)", done.stdout, flags=re.MULTILINE)


def run_python(code: str, names: dict[str, object]) -> tuple[str, list[str]]:
    with warnings.catch_warnings(record=True) as caught, contextlib.redirect_stdout(io.StringIO()) as printed:
        warnings.simplefilter("always", UserWarning)
        exec(code, names)
    return printed.getvalue(), [str(warning.message) for warning in caught]


def is_shown_as(line: str, shown: str) -> bool:
    parts = re.split(f"({NUMBER})", " ".join(shown.split()))
    pattern = f"({NUMBER})".join(".*".join(map(re.escape, text.split("…"))) for text in parts[::2])
    found = re.fullmatch(pattern, " ".join(line.split()))
    return found is not None and all(
        abs(Decimal(shown) - Decimal(wanted)) <= Decimal(1).scaleb(int(Decimal(wanted).as_tuple().exponent))
        if re.search("[.e]", wanted)
        else shown == wanted
        for shown, wanted in zip(found.groups(), parts[1::2], strict=True)
    )


def faults(example: Example, printed: str, warned: list[str]) -> Iterator[str]:
    lines = iter(printed.splitlines())
    for shown in example.output:
        if shown.strip() not in ("", "…") and not any(is_shown_as(line, shown) for line in lines):
            yield f"it does not print: {shown}\n{printed[-6000:]}"
            break
    for warning in warned:
        if " ".join(warning.replace(":", "").split()[:3]) not in " ".join(example.section.split()):
            yield f"the text does not tell of its warning: {warning}"


def check(page: Path) -> list[str]:
    found: list[str] = []
    names: dict[str, object] = {}
    start = time.monotonic()
    with tempfile.TemporaryDirectory() as folder:
        for inputs in ("cases", "examples/models", "models"):
            shutil.copytree(ROOT / inputs, Path(folder) / inputs)
        os.chdir(folder)
        sys.path.insert(0, folder)
        for example in examples(page.read_text()):
            if example.language == "toml" and (name := re.match(r"# (\S+\.toml)\n", example.code)):
                Path(name[1]).write_text(example.code)
            elif example.language in ("sh", "python"):
                try:
                    done = run_shell(example.code) if example.language == "sh" else run_python(example.code, names)
                    own_faults = list(faults(example, *done))
                except Exception as error:
                    own_faults = [f"it fails: {error}"]
                found += [f"{page.name}: {example.code.strip()}\n{fault}\n" for fault in own_faults]
        os.chdir(ROOT)
    print(f"Ran {page.name} in {time.monotonic() - start:.0f} s.", flush=True)
    return found


def main() -> None:
    # The comparison must be able to fail.
    assert is_shown_as("slope  0.186302 in 7 steps", "slope 0.1863 in … steps")
    assert not is_shown_as("slope 0.186302", "slope 0.1865")
    pages = [Path(name).resolve() for name in sys.argv[1:]] or [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    # This page takes longest, so the others run beside it.
    pages.sort(key=lambda page: page.name != "published.md")
    with ProcessPoolExecutor(2) as pool:
        found = [fault for of_page in pool.map(check, pages) for fault in of_page]
    sys.exit("\n".join(found) or None)


if __name__ == "__main__":
    main()
