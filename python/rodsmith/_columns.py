"""The command line's CSV as arrays."""

import csv
import io
from collections.abc import Container, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._messages import page

Columns = dict[str, NDArray[Any]]

_TEXTS = {"status", "message", "event", "kind", "version", "model_hash"}
_FLAGS = {"stable", "twisting_examined", "snapped"}
_COUNTS = {"unstable_modes", "neutral_modes", "iterations", "elements", "order"}


class Table(Columns):
    """Columns that show themselves as the command line's report, with a picture in a notebook."""

    _text: str

    def picture(self) -> str:
        """The SVG that goes with the report."""
        raise NotImplementedError

    def __repr__(self) -> str:
        return self._text.rstrip()

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        # IPython would otherwise print it as any dict.
        printer.text(repr(self))

    def _repr_html_(self) -> str:
        return page(repr(self), self.picture())


def _column(name: str, cells: Sequence[str]) -> NDArray[Any]:
    if name in _TEXTS:
        return np.array(cells, dtype=object)
    if name in _FLAGS:
        return np.array([cell == "true" for cell in cells])
    if name in _COUNTS and all(cells):
        return np.array([int(cell) for cell in cells])
    return np.array([float(cell or "nan") for cell in cells])


def columns(text: str, own_names: Container[str]) -> Columns:
    """A missing number is NaN. The model's `own_names` are numbers, whatever they are called."""
    found: Columns = {}
    for name, *cells in zip(*csv.reader(io.StringIO(text)), strict=True):
        is_own = name in own_names and name not in found
        found[name + "_" * (name in found)] = _column("" if is_own else name, cells)
    return found
