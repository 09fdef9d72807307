"""A grid of cases."""

from itertools import pairwise
from typing import Any

import numpy as np

from . import _plot
from ._columns import Columns
from ._plot import Axes


class Sweep(Columns):
    """The columns of `rodsmith sweep`, as a dict of arrays: `pandas.DataFrame(sweep)` has a row for each case."""

    def __init__(self, columns: Columns, axes: list[str], results: list[str]) -> None:
        super().__init__(columns)
        self._axes = axes
        self._results = results

    def plot(self, x: str | None = None, y: str | None = None, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws the column `y` against `x`, with a curve for each value of the other parameters that were swept.

        By default `x` is the parameter with the most values, and `y` the first result. Stable stretches are solid and
        unstable ones dashed. `style` goes to matplotlib's `plot`, and the `Axes` are returned.
        """
        swept = [name for name in self._axes if name in self]
        if not swept:
            raise ValueError("there is nothing to plot: give a parameter several values")
        along = next(
            (name for name in (x, y) if name in swept), max(swept, key=lambda name: np.unique(self[name]).size)
        )
        x = x or along
        y = y or (self._results[0] if x == along else along)
        across, up = _plot.column(self, x), _plot.column(self, y)
        others = [name for name in swept if name != along]
        curves: dict[tuple[float, ...], list[int]] = {}
        for row in range(len(up)):
            curves.setdefault(tuple(self[name][row] for name in others), []).append(row)

        ax = _plot.new_axes(ax)
        for values, rows in curves.items():
            pairs = zip(others, values, strict=True)
            words = ", ".join(f"{_plot.label(name)} = {value:.4g}" for name, value in pairs)
            steps = [bool(before and after) for before, after in pairwise(self["stable"][rows])]
            _plot.curve(ax, across[rows], up[rows], steps, {"label": words or None, "marker": ".", "ms": 3, **style})
        return _plot.finish(ax, x, y)
