"""Tunes the paper's stress shape until three fields give the 2D tip slope, and writes the model out.

The shape suits the cases that it was fitted to: check it on others with `converge`.
"""

import sys

from numpy.polynomial import Polynomial
from scipy.optimize import minimize_scalar

import rodsmith

paper = rodsmith.model("paper")
cases = [{"nu": 0.6, "h": h} for h in (0.04, 0.05, 0.06)]
limits = [paper.converge(case)["results"]["tip_slope"]["limit"] for case in cases]
s = Polynomial([0, 1])


def reshaped(share: float) -> rodsmith.Model:
    return paper.with_modes(w={"v": 1, "k": s**2 / 2 - 1 / 24}, phi={"f": (1 - 4 * s**2) ** 2 * (1 + share * s**2)})


def error(share: float) -> float:
    model = reshaped(share)
    return float(max(abs(model.solve(case)["tip_slope"] / limit - 1) for case, limit in zip(cases, limits, strict=True)))


best = minimize_scalar(error, bounds=(-4, 12), method="bounded")
print(f"With {best.x:.3f} of the quadratic, the worst error falls from {error(0):.1%} to {best.fun:.1%}.")
assert best.fun < error(0) / 2
reshaped(best.x).write(sys.argv[1] if len(sys.argv) > 1 else "tuned.toml")
