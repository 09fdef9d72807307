"""Fits a tape's modulus and thickness to a moment–rotation curve, with SciPy, and gives their standard errors.

Usage: python fit_thickness.py [CURVE.csv]

The file has the columns `angle` and `moment`, in the order of the test. The one beside this script was computed with
CalculiX for E = 131000 and h = 0.1, by benches/peers/tape_calculix.py.
"""

import sys
from functools import cache
from pathlib import Path

import numpy as np
import rodsmith
from scipy.optimize import least_squares

path = sys.argv[1] if len(sys.argv) > 1 else Path(__file__).with_name("moment_rotation.csv")
test = np.genfromtxt(path, delimiter=",", names=True, encoding="utf-8-sig")
tape = rodsmith.model("deep-tape", nu=0.3, k0=1.85, eps=24.605, ell=200)
guess = np.array([100000, 0.13])


@cache
def curve(modulus: float, thickness: float) -> rodsmith.Trace:
    """One trace gives both the moments and their derivatives."""
    return tape.trace("angle", to=test["angle"], E=modulus, h=thickness, tol=1e-4, snap=True, sensitivities=["E", "h"])


fit = least_squares(
    lambda x: curve(*x)["reaction_moment"][curve(*x).arrivals] - test["moment"],
    guess,
    jac=lambda x: curve(*x).jacobian("reaction_moment"),
    x_scale=guess,
    bounds=(guess / 3, guess * 3),
    xtol=1e-5,
)
# The scatter about the fit stands in for that of the measurements.
variance = 2 * fit.cost / (len(test) - len(guess))
errors = np.sqrt(variance * np.diag(np.linalg.inv(fit.jac.T @ fit.jac)))
print(f"E = {fit.x[0]:.0f} ± {errors[0]:.0f}, h = {fit.x[1]:.5f} ± {errors[1]:.5f}, from {fit.nfev} traces.")
if len(sys.argv) == 1:
    assert np.allclose(fit.x, [131000, 0.1], rtol=0.01)
