"""Sections of panels: their properties, and grids that do not reach from one panel to the next."""

import json
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from . import _native


class Section:
    """A section of panels at rest. Its walls are taken as thin."""

    def __init__(self, native: _native.Report) -> None:
        self._text, record = native.describe()
        self._picture = native.picture([]) or ""
        section = json.loads(record)["section"]
        self.area: float = section["area"]
        self.centroid: tuple[float, float] = tuple(section["centroid"])
        """Its y and z."""
        self.second_moments: tuple[float, float, float] = (section["Iyy"], section["Izz"], section["Iyz"])
        """The integrals of z², y² and yz over the area, about the centroid."""

    def picture(self) -> str:
        """An SVG of the panels, with their bonds."""
        return self._picture

    def __str__(self) -> str:
        return self._text

    def _repr_svg_(self) -> str:
        return self._picture


def with_gaps(values: NDArray[np.float64], of_panels: Sequence[Sequence[float]]) -> NDArray[np.float64]:
    """The `values`, which have a column for each place `of_panels`, with a column of NaN between two panels."""
    return np.insert(values, np.cumsum([len(places) for places in of_panels[:-1]], dtype=int), np.nan, axis=1)


def outline(position: NDArray[np.float64]) -> NDArray[np.float64]:
    """The edges of each panel of a surface, as one line that NaN breaks."""
    gaps = np.flatnonzero(np.isnan(position[0, :, 0]))
    loops = []
    for first, end in zip([0, *(gaps + 1)], [*gaps, position.shape[1]], strict=True):
        panel = position[:, first:end]
        loops += [panel[:, 0], panel[-1], panel[::-1, -1], panel[0, ::-1], np.full((1, 3), np.nan)]
    return np.concatenate(loops[:-1])
