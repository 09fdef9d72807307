"""A branch of equilibria."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from . import _derivatives, _native, _plot
from ._columns import Table, columns
from ._plot import Axes
from ._recipe import Recipe
from ._solution import Array, Path, Solution


@dataclass(frozen=True, kw_only=True)
class _Differentiated:
    sensitivities: _derivatives.Derivatives = field(default_factory=dict, compare=False, repr=False)
    """The derivatives of the `value` that were asked for, by parameter."""
    sensitivity_errors: _derivatives.Derivatives = field(default_factory=dict, compare=False, repr=False)

    @property
    def gradient(self) -> Array:
        """The `sensitivities` as an array. One that does not exist is NaN."""
        return _derivatives.gradient(self.sensitivities)


@dataclass(frozen=True)
class Event(_Differentiated):
    """A critical point, a plateau or a snap."""

    kind: str
    """`fold` for a limit point, `branch` for a bifurcation point, `plateau` or `snap`."""
    value: float
    error: float | None
    """Relative to the value; None on a fixed mesh."""
    modes: int
    """How many change stability together."""
    point: int
    """Its place among the trace's points and rows."""
    switched: bool
    released: float | None = None
    """The energy that a snap releases. The strip lands at the next point."""


@dataclass(frozen=True)
class Peak(_Differentiated):
    """Where a reaction is greatest in size."""

    result: str
    value: float
    error: float | None
    point: int
    stable: bool = True
    """Whether the state there is stable. If not, a real strip does not reach the peak."""


class Trace(Table):
    """A branch, as the columns of `trace.csv`: `pandas.DataFrame(trace)` has a row for each point."""

    def __init__(self, native: _native.Report, recipe: Recipe) -> None:
        self._native = native
        self._recipe = recipe
        self._text, text = native.describe()
        record = json.loads(text)
        super().__init__(columns(native.csv(), recipe.facts.own_names))
        self.parameter: str = record["parameter"]
        self.ending: str = record["ending"]
        """Why it stopped, such as `reached`, `events` or `stalled`."""
        self.arrivals: list[int] = record["arrivals"]
        """The row at which each target was reached."""
        self.energy_lost: float | None = record["energy_lost"]
        """The energy that the snaps release in the last closed cycle, if there is one."""
        self.events = [Event(**event) for event in record["events"]]
        self.peaks = [Peak(**peak) for peak in record["peaks"]]
        self.points = [Solution(point, recipe) for point in native.solutions()]

    def jacobian(self, name: str) -> Array:
        """The derivatives of a result at the targets, with a row for each of the `arrivals`."""
        return np.array([self.points[row].gradient(name) for row in self.arrivals])

    def plot(self, x: str | None = None, y: str | None = None, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws the column `y` against `x`: solid where it is stable and dashed where not, with the events marked.

        By default one axis is the parameter, and the other the first result that changes. Snaps are dotted arrows.
        `style` goes to matplotlib's `plot`, and the `Axes` are returned.
        """
        result = [*self._native.changing_results(), *self._recipe.facts.json["results"]][0]
        x = x or (result if y == self.parameter else self.parameter)
        y = y or (result if x == self.parameter else self.parameter)
        across, up = _plot.column(self, x), _plot.column(self, y)
        kinds = {event.point: event.kind for event in self.events}
        # A critical point is neither stable nor unstable, so a step from it takes the stability of its other end.
        steps = [
            None if kinds.get(row) == "snap" else self.points[row + (row in kinds)].stable for row in range(len(up) - 1)
        ]
        ax = _plot.new_axes(ax)
        color = _plot.curve(ax, across, up, steps, style)
        for kind in ("fold", "branch", "plateau"):
            rows = [row for row, of_row in kinds.items() if of_row == kind]
            _plot.mark(ax, kind, across[rows], up[rows])
        rows = [peak.point for peak in self.peaks if peak.result in (x, y)]
        _plot.mark(ax, "peak", across[rows], up[rows])
        for row in (row for row, kind in kinds.items() if kind == "snap"):
            ends = slice(row, row + 2)
            ax.plot(across[ends], up[ends], color="black", linestyle=":", linewidth=0.9, label=_plot.once(ax, "snap"))
            _plot.arrow(ax, (across[row], up[row]), (across[row + 1], up[row + 1]), "black", "none")
        # On a loop, an arrowhead a third of the way to each target shows the direction.
        for start, stop in pairwise([0, *self.arrivals] if len(self.arrivals) > 1 else []):
            row = start + (stop - start) // 3
            if steps[row] is not None:
                _plot.arrow(ax, (across[row], up[row]), (across[row + 1], up[row + 1]), color)
        return _plot.finish(ax, x, y)

    def picture(self, show: Sequence[str] = ()) -> str:
        """An SVG with a diagram for each result in `show`, or for those that change."""
        return self._native.picture([show] if isinstance(show, str) else list(show)) or ""

    def export(self, folder: Path, *, save_events: bool = False) -> None:
        """Writes the files of `trace --out`."""
        self._native.export(folder, save_events)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpack, (self._recipe, self._native.pack())


def _unpack(recipe: Recipe, packed: bytes) -> Trace:
    return Trace(recipe.setup().unpack_trace(packed), recipe)
