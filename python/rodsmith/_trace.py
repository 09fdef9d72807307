"""A branch of equilibria."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from . import _native
from ._columns import Table, columns
from ._recipe import Recipe, facts
from ._solution import Path, Solution


@dataclass(frozen=True)
class Event:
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
class Peak:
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
        super().__init__(columns(native.csv(), facts(recipe.name).own_names))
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
