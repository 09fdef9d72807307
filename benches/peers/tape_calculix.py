"""The tape of cases/tape.toml in CalculiX: half its width, as one layer of twenty-node bricks."""

import re
from itertools import product
from pathlib import Path

import numpy as np

YOUNG, POISSON, THICKNESS, ARC, WIDTH, LENGTH = 131000, 0.3, 0.1, 1.85, 24.605, 200
# The places of a brick's nodes in half edges, in CalculiX's order: its corners, and then the middles of its edges.
BRICK = [
    *[(i, j, k) for k in (0, 2) for i, j in [(0, 0), (2, 0), (2, 2), (0, 2)]],
    *[(i, j, k) for k in (0, 2) for i, j in [(1, 0), (2, 1), (1, 2), (0, 1)]],
    *[(i, j, 1) for i, j in [(0, 0), (2, 0), (2, 2), (0, 2)]],
]
# One long increment goes most of the way, and short ones pass the peak. Each pair is an angle and its increments.
STEPS = [(0.12, 1), (0.15, 3)]


def deck(along: int, across: int) -> str:
    """The input for `along` by `across` bricks. The tip is a rigid body, which turns in the opposite sense."""
    radius = WIDTH / ARC
    cells = product(range(along), range(across))
    bricks = [[(2 * a + i, 2 * b + j, k) for i, j, k in BRICK] for a, b in cells]
    numbers = {place: number for number, place in enumerate(sorted({*sum(bricks, [])}), 1)}
    centre, turn = len(numbers) + 1, len(numbers) + 2

    lines = ["*NODE"]
    for (i, j, k), number in numbers.items():
        # The bricks are narrower towards the free edge, which has a boundary layer.
        share = np.interp(j, 2 * np.arange(across + 1), 1 - np.linspace(1, 0, across + 1) ** 1.3)
        angle, distance = ARC / 2 * share, radius - THICKNESS * (k - 1) / 2
        place = [LENGTH * i / (2 * along), distance * np.sin(angle), radius - distance * np.cos(angle)]
        lines.append(", ".join([str(number), *(f"{coordinate:.12g}" for coordinate in place)]))
    lines += [f"{centre}, {LENGTH}, 0, 0", f"{turn}, {LENGTH}, 0, 0", "*ELEMENT, TYPE=C3D20R, ELSET=TAPE"]
    for number, brick in enumerate(bricks, 1):
        nodes = [str(numbers[place]) for place in brick]
        lines += [", ".join([str(number), *nodes[:10]]) + ",", ", ".join(nodes[10:])]
    sets = {
        "ROOT": [node for (i, _, _), node in numbers.items() if i == 0],
        "TIP": [node for (i, _, _), node in numbers.items() if i == 2 * along],
        "MIRROR": [node for (i, j, _), node in numbers.items() if j == 0 and i < 2 * along],
        "TURN": [turn],
    }
    for name, members in sets.items():
        lines += [f"*NSET, NSET={name}", *map(str, members)]
    lines += [
        f"*MATERIAL, NAME=METAL\n*ELASTIC\n{YOUNG}, {POISSON}\n*SOLID SECTION, ELSET=TAPE, MATERIAL=METAL",
        f"*RIGID BODY, NSET=TIP, REF NODE={centre}, ROT NODE={turn}",
        f"*BOUNDARY\nROOT, 1, 3\nMIRROR, 2\n{centre}, 2\n{turn}, 1\n{turn}, 3",
    ]
    start = 0.0
    for angle, increments in STEPS:
        # A step's time is its change of angle, so the total time is the angle.
        period = angle - start
        lines += [
            f"*STEP, NLGEOM\n*STATIC\n{period / increments:.6g}, {period:.6g}, 1e-6, {period / increments:.6g}",
            f"*BOUNDARY\n{turn}, 2, 2, {angle}\n*NODE PRINT, NSET=TURN\nRF\n*END STEP",
        ]
        start = angle
    return "\n".join(lines) + "\n"


def command(folder: Path, along: int, across: int) -> str:
    """Writes the input into `folder`, and returns the command that solves it there."""
    (folder / "tape.inp").write_text(deck(along, across))
    return "ccx -i tape"


def peak(folder: Path) -> float:
    """The greatest moment on the whole width, from the cubic through the last four increments of a run."""
    found = re.findall(r"time\s+(\S+)\s+\d+\s+\S+\s+(\S+)", (folder / "tape.dat").read_text())
    angles, moments = np.array(found[-4:], dtype=float).T
    cubic = np.polynomial.Polynomial.fit(angles, moments, 3)
    return -2 * float(cubic(np.linspace(angles[0], angles[-1], 1001)).max())
