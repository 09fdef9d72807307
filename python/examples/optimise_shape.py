"""Tunes the shapes of a four-field ansatz against the 2D limit, and writes the model out.

The shapes suit the cases that they were fitted to: check them on others with `converge`.
"""

import sys
from collections.abc import Iterable

import rodsmith
from numpy.polynomial import Polynomial
from scipy.optimize import least_squares

paper = rodsmith.model("paper")
cases = [{"nu": nu, "h": h} for nu in (0.3, 0.6) for h in (0.04, 0.06)]
limits = [paper.converge(case)["results"]["tip_slope"]["limit"] for case in cases]
s = Polynomial([0, 1])


def reshaped(shares: Iterable[float]) -> rodsmith.Model:
    sextic, quadratic = shares
    return paper.with_modes(
        w={"v": 1, "k": s**2 / 2 - 1 / 24, "q": s**4 + sextic * s**6},
        phi={"f": (1 - 4 * s**2) ** 2 * (1 + quadratic * s**2)},
    )


def errors(shares: Iterable[float]) -> list[float]:
    model = reshaped(shares)
    return [model.solve(case, tol=1e-8)["tip_slope"] / limit - 1 for case, limit in zip(cases, limits, strict=True)]


start = [0.5, 0.5]
best = least_squares(errors, start, diff_step=1e-3, bounds=(-3, 6))
before, after = (max(map(abs, errors(shares))) for shares in (start, best.x))
print(f"With the shares {best.x.round(2)}, the worst error in tip slope falls from {before:.2%} to {after:.2%}.")
assert after < before / 2
reshaped(best.x).write(sys.argv[1] if len(sys.argv) > 1 else "tuned.toml")
