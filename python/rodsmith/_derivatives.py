"""Sensitivities as arrays."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

Derivatives = Mapping[str, float | None]


def gradient(derivatives: Derivatives) -> NDArray[np.float64]:
    """The `derivatives` of one quantity, in the order in which they were asked for. One that does not exist is NaN."""
    if not derivatives:
        raise ValueError('no derivatives were asked for: give sensitivities=["h", …]')
    return np.array(list(derivatives.values()), dtype=float)
