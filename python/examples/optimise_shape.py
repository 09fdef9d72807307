"""Finds the steel tape with the greatest peak moment that does not yield when it is folded, with SciPy.

The thickness and the angle of the section are free. Its width and its length are given.
"""

import warnings
from functools import cache

import numpy as np
import rodsmith
from scipy.optimize import NonlinearConstraint, minimize

STRENGTH = 1200
FREE = ["h", "k0"]
tape = rodsmith.model("deep-tape", E=210000, nu=0.3, eps=19, ell=120)
start = np.array([0.1, 1.2])
warnings.filterwarnings("ignore", "the strip snapped")


@cache
def peak(thickness: float, arc: float) -> rodsmith.Peak:
    return tape.trace("angle", to=-1, h=thickness, k0=arc, tol=1e-4, snap=True, peaks=1, sensitivities=FREE).peaks[0]


@cache
def folded(thickness: float, arc: float) -> rodsmith.Solution:
    return tape.solve(angle=-1, h=thickness, k0=arc, tol=1e-4, stress=True, sensitivities=FREE)


# The unknowns are multiples of the start, and the two functions are of order one. The peak is negative.
first_peak = abs(peak(*start).value)
best = minimize(
    lambda x: (peak(*x * start).value / first_peak, peak(*x * start).gradient * start / first_peak),
    np.ones(2),
    jac=True,
    method="SLSQP",
    bounds=[(0.5, 2), (0.5, 1.5)],
    constraints=NonlinearConstraint(
        lambda x: folded(*x * start)["von_mises"] / STRENGTH,
        -np.inf,
        1,
        jac=lambda x: folded(*x * start).gradient("von_mises") * start / STRENGTH,
    ),
    tol=1e-3,
)
thickness, arc = best.x * start
moment, stress = abs(peak(thickness, arc).value), folded(thickness, arc)["von_mises"]
print(f"h = {thickness:.4f} and k0 = {arc:.3f} give the peak {moment:.0f}, and the stress {stress:.0f} in the fold.")
assert best.success and abs(stress / STRENGTH - 1) < 0.01

# In a fold the section is flat, and the axis has its radius. Plate theory gives this stress for that.
in_middle = 210000 * thickness * arc / 19 / (2 * (1 - 0.3))
assert in_middle < stress < 1.4 * in_middle
