"""The paper's rod at its defaults in NumPy: Hermite cubics, linearised by hand, all elements at once,
and LAPACK's banded solver. It gives no verdict on stability, and no energies."""

from itertools import permutations

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.lapack import dgbsv

NU, H = 0.6, 0.05  # with k0 = eps = E = 1
D = H**3 / (12 * (1 - NU**2))
V, K, F = 0, 3, 6  # where each field's value, slope and curvature start
BAND = 11

LINEAR = {V + 2: -D * NU, K: -D, F + 2: -1 / 56}
QUADRATIC = {
    (V + 2, V + 2): D / 2,
    (V + 2, K): D * NU,
    (K, K): D / 2,
    (K + 1, K + 1): D * (1 - NU) / 12,
    (K + 2, K + 2): D / 1440,
    (F, F): -360 / H,
    (F + 1, F + 1): -120 / 7 * (1 + NU) / H,
    (F + 2, F + 2): -5 / 7 / H,
    (F, F + 2): -120 / 7 * NU / H,
}
CUBIC = {(V + 1, K + 1, F): 1, (V + 1, K, F + 1): 1, (K + 1, K + 1, F): 1 / 84, (K, K + 1, F + 1): 1 / 84}
CUBIC[K, K, F + 2] = 1 / 56


def tensors() -> tuple[NDArray[np.float64], ...]:
    """The unit element's load, stiffness and third derivative, for each count of derivatives."""
    points, weights = np.polynomial.legendre.leggauss(4)
    hermite = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]]).T
    jets = np.zeros((9, 12, 4))
    for jet in range(9):
        field, order = divmod(jet, 3)
        derivative = np.polynomial.polynomial.polyder(hermite, order)
        jets[jet, [2 * field, 2 * field + 1, 2 * field + 6, 2 * field + 7]] = np.polynomial.polynomial.polyval(
            (points + 1) / 2, derivative
        )
    load, stiffness, third = np.zeros((5, 12)), np.zeros((5, 12, 12)), np.zeros((12, 12, 12))
    for jet, coefficient in LINEAR.items():
        load[jet % 3] += coefficient * jets[jet] @ weights / 2
    for pair, coefficient in QUADRATIC.items():
        for a, b in permutations(pair):
            stiffness[a % 3 + b % 3] += coefficient * (jets[a] * weights / 2) @ jets[b].T
    # Every cubic term has two derivatives.
    for triple, coefficient in CUBIC.items():
        for a, b, c in permutations(triple):
            third += coefficient * np.einsum("ip,jp,kp,p", jets[a], jets[b], jets[c], weights / 2)
    return load, stiffness.reshape(5, 144), third.reshape(12, 144)


LOAD, STIFFNESS, THIRD = tensors()


def run(nodes: NDArray[np.float64]) -> float:
    """Returns the tip slope."""
    h = np.diff(nodes)[:, None]
    size = 6 * len(nodes)
    scale = np.where(np.arange(12) % 2, h, 1.0)
    scales = (scale[:, :, None] * scale[:, None, :]).reshape(-1, 144)
    powers = h ** (1.0 - np.arange(5))
    load, stiffness = powers @ LOAD * scale, powers @ STIFFNESS * scales
    unknowns = 6 * np.arange(len(h))[:, None] + np.arange(12)
    rows, columns = np.repeat(unknowns, 12, axis=1), np.tile(unknowns, 12)
    places = (columns * (3 * BAND + 1) + 2 * BAND + rows - columns).ravel()
    held = np.array([0, 1, 2, 3, 4, 5, size - 2, size - 1])

    q = np.zeros(size)
    for _ in range(20):
        of_elements = q[unknowns]
        half = (of_elements * scale / (2 * h)) @ THIRD * scales
        secant = stiffness + half
        forces = load + (secant.reshape(-1, 12, 12) @ of_elements[:, :, None])[:, :, 0]
        gradient = np.bincount(unknowns.ravel(), forces.ravel(), size)
        band = np.bincount(places, (secant + half).ravel(), size * (3 * BAND + 1)).reshape(size, -1)
        band[held, 2 * BAND], gradient[held] = 1e60, 0
        step = dgbsv(BAND, BAND, band.T, gradient, overwrite_ab=True, overwrite_b=True)[2]
        q -= step
        # The next step would be about the square of this one.
        if step @ step < 1e-8 * (q @ q):
            break
    return float(q[-5])
