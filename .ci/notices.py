"""Prints the file NOTICES: the licences of the crates that the binary and the Python module link, on any platform.

Usage: python .ci/notices.py > NOTICES
"""

import json
import re
import subprocess
from pathlib import Path

OPENING = """\
The rodsmith binary and its Python module link Rust's standard library (MIT OR Apache-2.0, copyright the Rust Project
Contributors) and the crates below. Where a crate offers a choice that includes the MIT licence, that is the one given.
Symbolica is not linked."""
LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|copyright", re.IGNORECASE)


def cargo(words: str) -> str:
    return subprocess.run(["cargo", *words.split(), "--locked"], capture_output=True, text=True, check=True).stdout


def licence_texts(folder: Path, expression: str) -> list[str]:
    files = sorted(file for file in folder.iterdir() if LICENCE_FILE.match(file.name) and file.is_file())
    chosen = [file for file in files if "MIT" in file.name.upper() and "AND" not in expression] or files
    return [file.read_text(encoding="utf-8").strip() for file in chosen]


def main() -> None:
    # The Python module has the whole command in it.
    tree = cargo("tree -p rodsmith-python --all-features --target all --edges normal,no-proc-macro --prefix none")
    linked = set(re.findall(r"^(\S+) v(\S+)", tree, flags=re.MULTILINE))
    crates_with: dict[str, list[str]] = {}
    for package in json.loads(cargo("metadata --all-features --format-version 1"))["packages"]:
        if package["source"] and (package["name"], package["version"]) in linked:
            texts = licence_texts(Path(package["manifest_path"]).parent, package["license"])
            missing = f"Its package has no licence file. The terms are {package['license']}: {package['repository']}"
            for text in texts or [missing]:
                crates_with.setdefault(text, []).append(
                    f"{package['name']} {package['version']} ({package['license']})"
                )
    print(OPENING)
    for crates, text in sorted((sorted(crates), text) for text, crates in crates_with.items()):
        print("", "=" * 100, *crates, "-" * 100, text, sep="\n")


if __name__ == "__main__":
    main()
