"""The constitutive law of the rod."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _native, _plot
from ._columns import Table
from ._messages import show_progress
from ._plot import Axes
from ._recipe import Recipe
from ._solution import Path


@dataclass(frozen=True)
class LawPoint:
    """The uniform state at one curvature `chi` and twist `tau`, with its energy per length."""

    chi: float
    tau: float
    energy: float
    moment: float
    torque: float


@dataclass(frozen=True)
class Propagation:
    """The moment at which a localized fold spreads, with the curvatures inside it and outside."""

    moment: float
    chi: float
    chi_outside: float


@dataclass(frozen=True)
class UnloadedState:
    """An untwisted state that needs no moment, such as a coil."""

    chi: float
    stable: bool
    """Against both bending and twisting."""
    stable_in_bending: bool
    energy: float
    torque: float
    """What keeps it untwisted; zero unless bending and twisting are coupled."""


class Law(Table):
    """The columns `chi`, `tau`, `energy`, `moment` and `torque`, with the twist running fastest."""

    def __init__(
        self, recipe: Recipe, chi: list[float], tau: list[float], options: dict[str, Any], progress: bool = False
    ) -> None:
        self._arguments = (recipe, chi, tau, options)
        setup = recipe.setup()
        self._native: _native.Report = setup.law(setup.request(options, show_progress if progress else None), chi, tau)
        self._text, text = self._native.describe()
        record = json.loads(text)
        super().__init__({key: np.array([point[key] for point in record["points"]]) for key in record["points"][0]})
        self.points = [LawPoint(**point) for point in record["points"]]
        self.peaks = [LawPoint(**peak) for peak in record["peaks"]]
        """These, `propagation` and `states` are at zero twist, from the negative sense to the positive."""
        self.propagation = [Propagation(**one) for one in record["propagation"]]
        self.states = [UnloadedState(**state) for state in record["states"]]
        self.warnings: list[str] = record["warnings"]

    def plot(self, x: str | None = None, y: str | None = None, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws the column `y` against `x`, by default the moment against the curvature, with a curve for each twist.

        It is dashed where the moment falls as the curvature grows, which a uniform state does not survive. The peaks
        and Maxwell's lines are marked. Against `tau`, the same holds for the torque. `style` goes to matplotlib's
        `plot`, and the `Axes` are returned.
        """
        is_twisting = "tau" in (x, y) or (np.unique(self["chi"]).size == 1 and "chi" not in (x, y))
        strain, load, other = ("tau", "torque", "chi") if is_twisting else ("chi", "moment", "tau")
        x = x or (load if y == strain else strain)
        y = y or (strain if x == load else load)
        across, up = _plot.column(self, x), _plot.column(self, y)
        ax, values = _plot.new_axes(ax), np.unique(self[other])
        for value in values:
            rows = np.flatnonzero(self[other] == value)
            rows = rows[np.argsort(self[strain][rows])]
            words = f"{_plot.label(other)} = {value:.4g}" if len(values) > 1 else None
            _plot.curve(ax, across[rows], up[rows], np.diff(self[load][rows]) >= 0, {"label": words, **style})
        if not is_twisting and 0 in values:
            peaks = [vars(peak) for peak in self.peaks if self["chi"].min() <= peak.chi <= self["chi"].max()]
            _plot.mark(ax, "peak", [peak[x] for peak in peaks], [peak[y] for peak in peaks])
            for line in self.propagation if {x, y} == {"chi", "moment"} else []:
                ends = {"chi": np.clip([line.chi_outside, line.chi], self["chi"].min(), self["chi"].max())}
                ends["moment"] = np.full(2, line.moment)
                ax.plot(ends[x], ends[y], ":", color="black", linewidth=0.9, label=_plot.once(ax, "Maxwell's line"))
        return _plot.finish(ax, x, y)

    def picture(self, name: str = "moment") -> str:
        """An SVG of the `moment` against the curvature with Maxwell's lines, or of the `energy` as contours."""
        if name not in ("moment", "energy"):
            raise ValueError(f"unknown picture `{name}`. The choices are: moment, energy")
        return self._native.picture([name]) or ""

    def export(self, folder: Path) -> None:
        """Writes the files of `law --out`."""
        self._native.export(folder, False)

    def __reduce__(self) -> tuple[Any, ...]:
        return Law, self._arguments
