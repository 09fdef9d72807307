"""Fits a tape's thickness to a moment–rotation curve, with SciPy.

The curve here is computed for a known thickness and given some noise: put your measurements in its place.
"""

import numpy as np
import rodsmith
from numpy.typing import NDArray
from scipy.optimize import least_squares

TRUE_THICKNESS = 0.1
tape = rodsmith.model("tape", E=131000, nu=0.3, k0=1.85, eps=24.605, ell=200)
angles = np.linspace(-0.005, -0.04, 5)


def moments(thickness: float) -> NDArray[np.float64]:
    return tape.sweep(h=thickness, angle=angles, order=3, tol=1e-4)["reaction_moment"]


measured = moments(TRUE_THICKNESS) * np.random.default_rng(1).normal(1, 0.005, len(angles))
fit = least_squares(lambda h: moments(h[0]) / measured - 1, [0.13], bounds=(0.05, 0.2), diff_step=1e-3, xtol=1e-4)
print(f"The fitted thickness is {fit.x[0]:.4f}; the true one is {TRUE_THICKNESS}.")
assert abs(fit.x[0] / TRUE_THICKNESS - 1) < 0.01
