"""Warnings, progress, and what a notebook shows."""

import html
import sys
import time
import warnings
from collections.abc import Iterable

# A log gains a line each time, while a terminal's or a notebook's line is rewritten.
_LOG_PAUSE = 5.0
# In characters. A notebook saves every picture that it shows.
_HEAVIEST_PICTURE = 400_000


class RodsmithWarning(UserWarning):
    """The answer stands, but something about it should be known, such as a snap on the way."""


class SolveError(RuntimeError):
    """The input is valid, but the solver found no answer that it can vouch for."""

    __module__ = "rodsmith"


def warn(texts: Iterable[str]) -> None:
    """Issues each distinct warning at the line that called the caller."""
    for text in dict.fromkeys(texts):
        warnings.warn(text, RodsmithWarning, stacklevel=3)


class _Progress:
    """Writes a line of progress to standard error, and takes it away when given None."""

    def __init__(self) -> None:
        self._width = 0
        self._due = 0.0

    def __call__(self, text: str | None) -> None:
        if sys.stderr is None:
            return
        line = "" if text is None else f"progress: {text}"
        if sys.stderr.isatty() or "ipykernel" in sys.modules:
            print(f"\r{line:{self._width}}", end="" if line else "\r", file=sys.stderr, flush=True)
            self._width = len(line)
        elif not line:
            self._due = 0.0
        elif time.monotonic() >= self._due:
            print(line, file=sys.stderr, flush=True)
            self._due = time.monotonic() + _LOG_PAUSE


show_progress = _Progress()


def show_note(text: str) -> None:
    """Writes a line that stays to standard error."""
    show_progress(None)
    if sys.stderr is not None:
        print(f"note: {text}", file=sys.stderr, flush=True)


def page(text: str, picture: str | None) -> str:
    """HTML for a notebook: the summary, and a picture below it."""
    if picture and len(picture) > _HEAVIEST_PICTURE:
        picture = "<p>The picture is too large to keep in a notebook: use <code>plot</code> or <code>export</code>.</p>"
    return f"<pre>{html.escape(text)}</pre>{picture or ''}"
